package org.notchwork.opcode.oscillator;

import java.util.Arrays;
import java.util.List;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * squinewave: cos(π·w), where w goes from 0 to 2 in each cycle and rests at 1 and at 2, which makes
 * anything from a sine to a square, a saw or a pulse.
 *
 * <p>A clock goes steadily from 0 to 2. The falling half has it until 1 − skew, and the rising half
 * for the rest. Each half sweeps for 1 − clip of its time, but for M samples at least, and then
 * rests. From sr/2M hertz on the wave is a sine. A sync pulse raises the frequency to sr/M, along
 * half a cosine of M samples, until the cycle is over.
 *
 * <p>Quirk: only a block's first pulse counts, and the next after each hurried cycle. A
 * sample-accurate note writes its first samples at the start of the block.
 */
final class Squine extends Opcode {
  private static final int FALLING = 0;
  private static final int RISING = 1;

  private final double[][] outs;
  private final double[] frequency = call.audio("aFrequency");
  private final double[] clip = call.audio("aClip");
  private final double[] skew = call.audio("aSkew");
  private final Signal sync = call.signal("xSync=0");
  private final Control askedSweep = call.control("iShortestSweep=0");
  private final Control startPhase = call.control("iPhase=-1");

  /** M. */
  private double shortest;

  private boolean placed;
  private double clock;

  /** w. */
  private double angle;

  /** How far the rise in frequency has come, from 0 to π. It is 0 outside a hurried cycle. */
  private double hurry;

  private double hurryStep;

  // The shape at the present sample, in the clock's units.
  private double tick;
  private double middle;
  private final double[] sweeps = new double[2];

  private Squine(Call call, String outputs) {
    super(call);
    outs = call.audioOuts(outputs);
    call.mayKeepOutputs();
  }

  static List<Form> forms() {
    return List.of(
        Form.of(call -> new Squine(call, "aOut")),
        Form.of(call -> new Squine(call, "aOut, aSync")));
  }

  @Override
  public void init() {
    placed = startPhase.get() < 0 && shortest > 1;
    double longest = instance.sampleRate() * 0.01;
    shortest = askedSweep.get();
    if (!(shortest >= 4 && shortest <= longest)) {
      shortest = (int) clamp(instance.sampleRate() / 3000, 8, longest);
      if (askedSweep.get() != 0) {
        instance.warn("the shortest sweep must be from 4 to sr/100, so it is " + (int) shortest);
      }
    }
  }

  @Override
  public void perform(int from, int to) {
    if (shortest == 0) {
      throw Fault.notInitialised();
    }
    int pulse = nextPulse(from, to);
    if (!placed) {
      measure(frequency[0] > 0 ? frequency[0] : 0, 0);
      place(startPhase.get() < 0 ? 1.25 : startPhase.get());
    }
    if (outs.length > 1) {
      Arrays.fill(outs[1], from, to, 0);
    }
    double sineFrom = instance.sampleRate() / (2 * shortest);
    for (int i = from; i < to; i++) {
      double hertz = frequency[i] > 0 ? frequency[i] : 0;
      if (i == pulse && hurry == 0) {
        synchronise(hertz <= sineFrom);
      }
      hertz = hurry == 0 ? hertz : hurried(hertz, 2 * sineFrom);
      measure(hertz, i);
      boolean sine = hertz >= sineFrom;
      outs[0][i - from] = Math.cos(Math.PI * (sine ? turn() : sweepOrRest()));
      clock += tick;
      if (angle >= 2 && clock >= 2) {
        pulse = hurry == 0 ? pulse : nextPulse(i + 1, to);
        beginCycle(sine);
        if (outs.length > 1) {
          outs[1][i] = 1;
        }
      }
    }
  }

  private int nextPulse(int from, int to) {
    for (int i = from; i < to && sync.isAudio(); i++) {
      if (sync.at(i) >= 1) {
        return i;
      }
    }
    return -1;
  }

  private void measure(double hertz, int sample) {
    tick = 2 / instance.sampleRate() * hertz;
    double least = tick * shortest;
    double share = 1 - clamp(clip[sample], 0, 1);
    middle = clamp(1 - clamp(skew[sample], -1, 1), least, 2 - least);
    sweeps[FALLING] = Math.max(share * middle, least);
    sweeps[RISING] = Math.max(share * (2 - middle), least);
  }

  private double restOf(int half) {
    return half == FALLING ? middle - sweeps[FALLING] : 2 - (middle + sweeps[RISING]);
  }

  /** The four quarters of a phase from 0 to 2 are the two sweeps and their rests. */
  private void place(double asked) {
    double phase = asked > 2 ? asked % 2 : asked;
    int half = phase < 1 ? FALLING : RISING;
    double swept = Math.min(1, (phase - half) * 2);
    clock = half * middle + sweeps[half] * swept + restOf(half) * ((phase - half) * 2 - swept);
    angle = half + swept;
    placed = true;
  }

  private void synchronise(boolean canHurry) {
    if (angle == 2) {
      clock = 2;
    } else if (canHurry) {
      hurryStep = Math.PI / shortest;
      hurry = hurryStep * 0.5;
    }
  }

  private double hurried(double hertz, double highest) {
    double share = 0.5 * (1 - Math.cos(hurry));
    hurry = Math.min(Math.PI, hurry + hurryStep);
    return hertz + share * (highest - hertz);
  }

  /** Gives w for a sample of a sine, and moves it on. */
  private double turn() {
    clock = angle;
    angle += tick;
    return clock;
  }

  /** Gives w for a sample of any other shape, and moves it on. */
  private double sweepOrRest() {
    if (angle == 1 && clock < middle) {
      return 1;
    }
    if (!(angle < 2)) {
      angle = 2;
      return 2;
    }
    int half = angle < 1 ? FALLING : RISING;
    if (angle == 1) {
      angle += swept(Math.min(clock - middle, tick), RISING);
    }
    double now = angle;
    angle += swept(tick, half);
    int end = half + 1;
    if (angle > end) {
      // The shape may have changed during the sweep, so the clock is set by it.
      double late = (angle - end) * sweeps[half];
      double rest = restOf(half);
      clock = (half == FALLING ? middle : 2) - rest + late - tick;
      angle = rest >= late ? end : end + (late - rest) / sweeps[1 - half];
    }
    return now;
  }

  /** How far w moves in some of the clock's time: 1/M at most, which 0/0 gives too. */
  private double swept(double time, int half) {
    double share = time / sweeps[half];
    return share < 1 / shortest ? share : 1 / shortest;
  }

  private void beginCycle(boolean sine) {
    if (hurry != 0) {
      hurry = 0;
      clock = 0;
      angle = 0;
    } else {
      clock = clock - 2 > tick ? tick * 0.5 : clock - 2;
      angle = sine ? clock : swept(clock, FALLING);
    }
  }

  private static double clamp(double value, double low, double high) {
    return value < low ? low : Math.min(value, high);
  }
}
