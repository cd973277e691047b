package org.notchwork.opcode.reverb;

import static org.notchwork.dsp.jit.Fused.mulAdd;

import java.util.Arrays;
import org.notchwork.toolkit.filter.OnePole;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * reverbsc: Costello's eight damped waveguides, meeting at one lossless junction. The even ones
 * belong to the left side and the odd ones to the right.
 */
final class WaveguideReverb extends Opcode {
  private static final int LOWEST_RATE = 5000;
  private static final int HIGHEST_RATE = 1_000_000;
  private static final int DEEPEST_WANDER = 20;
  private static final double OUTPUT_GAIN = 0.35;
  private static final int GUIDES = 8;

  /** Samples read ahead at a time: fewer than in the shortest delay at the lowest rate. */
  private static final int RUN = 64;

  private final WanderingLine[] lines = {
    new WanderingLine(2473, 0.0010, 3.100, 1966),
    new WanderingLine(2767, 0.0011, 3.500, 29491),
    new WanderingLine(3217, 0.0017, 1.110, 22937),
    new WanderingLine(3557, 0.0006, 3.973, 9830),
    new WanderingLine(3907, 0.0010, 2.341, 20643),
    new WanderingLine(4127, 0.0011, 1.897, 22937),
    new WanderingLine(2143, 0.0017, 0.891, 29491),
    new WanderingLine(1933, 0.0006, 3.221, 14417)
  };
  private final double[] returning = new double[GUIDES];
  private final double[] waves = new double[GUIDES * RUN];
  private final Signal leftOut = call.signalOut("aLeft");
  private final Signal rightOut = call.signalOut("aRight");
  private final Signal leftIn = call.signal("aLeftIn");
  private final Signal rightIn = call.signal("aRightIn");
  private final Control feedback = call.control("kFeedback");
  private final Control cutoff = call.control("kCutoff");
  private final Control rateArgument = call.control("iSampleRate=-1");
  private final Control wander = call.control("iWander=1");
  private final Control skip = call.control("iSkip=0");
  private double rate;
  private double designedCutoff;
  private double pole;

  /** How much of the run in {@link #waves} has been scattered. */
  private int done;

  WaveguideReverb(Call call) {
    super(call);
  }

  @Override
  public void init() {
    double wanted = rateArgument.get() <= 0 ? instance.sampleRate() : rateArgument.get();
    if (!(wanted >= LOWEST_RATE && wanted <= HIGHEST_RATE)) {
      throw new Fault("the sample rate must be from " + LOWEST_RATE + " to " + HIGHEST_RATE);
    }
    if (!(wander.get() >= 0 && wander.get() <= DEEPEST_WANDER)) {
      throw new Fault("the pitch modulation must be from 0 to " + DEEPEST_WANDER);
    }
    rate = wanted;
    boolean keep = skip.get() != 0;
    for (WanderingLine line : lines) {
      keep &= line.adjust(rate, wander.get());
    }
    if (!keep) {
      for (WanderingLine line : lines) {
        line.reset();
      }
      Arrays.fill(returning, 0);
      readAhead();
      designedCutoff = Double.NaN;
    }
  }

  @Override
  public void perform(int from, int to) {
    if (rate == 0) {
      throw Fault.notInitialised();
    }
    if (cutoff.get() != designedCutoff) {
      designedCutoff = cutoff.get();
      pole = OnePole.pole(designedCutoff, rate);
    }
    for (int start = from, count; start < to; start += count) {
      count = Math.min(RUN - done, to - start);
      scatter(start, count, feedback.get() * (1 - pole));
      done += count;
      if (done == RUN) {
        for (int guide = 0; guide < GUIDES; guide++) {
          lines[guide].write(waves, guide * RUN, RUN);
          returning[guide] = Numbers.flush(returning[guide]);
        }
        readAhead();
      }
    }
  }

  private void readAhead() {
    for (int guide = 0; guide < GUIDES; guide++) {
      lines[guide].read(waves, guide * RUN, RUN);
    }
    done = 0;
  }

  /** Replaces what leaves each line with what enters it. */
  private void scatter(int start, int count, double gain) {
    double[] leftSource = leftIn.samples();
    double[] rightSource = rightIn.samples();
    double[] leftTarget = leftOut.samples();
    double[] rightTarget = rightOut.samples();
    double left = returning[0] + returning[2] + (returning[4] + returning[6]);
    double right = returning[1] + returning[3] + (returning[5] + returning[7]);
    for (int i = 0; i < count; i++) {
      double leftPressure = mulAdd(left + right, 2.0 / GUIDES, leftSource[start + i]);
      double rightPressure = mulAdd(left + right, 2.0 / GUIDES, rightSource[start + i]);
      left = travelSide(0, done + i, leftPressure, gain);
      right = travelSide(1, done + i, rightPressure, gain);
      leftTarget[start + i] = left * OUTPUT_GAIN;
      rightTarget[start + i] = right * OUTPUT_GAIN;
    }
  }

  private double travelSide(int side, int sample, double pressure, double gain) {
    return travel(side, sample, pressure, gain)
        + travel(side + 2, sample, pressure, gain)
        + (travel(side + 4, sample, pressure, gain) + travel(side + 6, sample, pressure, gain));
  }

  private double travel(int guide, int sample, double pressure, double gain) {
    double last = returning[guide];
    double dulled = mulAdd(last, pole, waves[guide * RUN + sample] * gain);
    waves[guide * RUN + sample] = pressure - last;
    returning[guide] = dulled;
    return dulled;
  }
}
