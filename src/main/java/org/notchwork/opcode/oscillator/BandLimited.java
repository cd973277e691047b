package org.notchwork.opcode.oscillator;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * vco2. With φ the phase in cycles, and T the {@link Ladder}'s table with as many partials as fit
 * under the bandwidth at the speed of φ:
 *
 * <pre>
 * plain waves   y = T(φ)
 * pulse         y = T(φ) − T(φ + d) + 1 − 2d             T is a saw
 * ramp          y = (T(φ) − T(φ + d)) / (4·d·(1 − d))    T is a parabola
 * </pre>
 *
 * <p>d is 1 − width, within one cycle. The width, and the phase argument if the mode asks for it,
 * glide to each new value over a block.
 */
final class BandLimited extends Opcode {
  /** In the order of the mode's bits 1 to 3. */
  private enum Shape {
    SAW(Waveform.SAW),
    PULSE(Waveform.SAW),
    RAMP(Waveform.PARABOLA),
    IMPULSE(Waveform.IMPULSE),
    PARABOLA(Waveform.PARABOLA),
    SQUARE(Waveform.SQUARE),
    TRIANGLE(Waveform.TRIANGLE),
    OWN(null);

    private static final List<Shape> ALL = List.of(values());

    private final @Nullable Waveform waveform;

    Shape(@Nullable Waveform waveform) {
      this.waveform = waveform;
    }

    static Shape of(int mode) {
      return ALL.get(mode >> 1 & 7);
    }

    Ladder in(Ladders ladders) {
      Ladder ladder = waveform == null ? ladders.lookUp(Ladders.OWN) : ladders.of(waveform);
      if (ladder == null) {
        throw new Fault("mode 14 needs a wave made by vco2init");
      }
      return ladder;
    }

    boolean hasWidth() {
      return this == PULSE || this == RAMP;
    }
  }

  /** A distance along the cycle that follows an argument, in a straight line over each block. */
  private static final class Offset {
    private final Control argument;
    private final int sign;
    private double reached;

    Offset(Control argument, int sign) {
      this.argument = argument;
      this.sign = sign;
    }

    /** Goes to the argument at once, and returns it as a phase. */
    int jump() {
      reached = sign * argument.get();
      return FinePhase.of(Numbers.fractionalPart(reached));
    }

    /** From 0 to 1. */
    double withinCycle() {
      double part = Numbers.fractionalPart(reached);
      return part < 0 ? part + 1 : part;
    }

    /** Goes to the argument over some samples, and returns the cycles that each must add. */
    double glide(int samples) {
      double start = reached;
      reached = sign * argument.get();
      return (reached - start) / samples;
    }
  }

  private static final int KEEP_STATE = 1;
  private static final int PHASE_MOVES = 16;
  private static final int WIDTH = 3;
  private static final int PHASE = 4;

  private final Signal out = call.signalOut("aOut");
  private final Signal amplitude = call.signal("kAmplitude");
  private final Control frequency = call.control("kFrequency");
  private final Control modeBits = call.control("iMode=0");
  private final Offset gap = new Offset(call.control("kWidth=0"), -1);
  private final Offset shift = new Offset(call.control("kPhase=0"), 1);
  private final Control askedBandwidth = call.control("iBandwidth=0.5");
  private final Ladders ladders = call.atInit(Ladders.KEY);
  private final double secondsPerSample = 1 / instance.sampleRate();
  private Shape shape = Shape.SAW;
  private @Nullable Ladder ladder;
  private boolean shifts;
  private double bandwidth;

  /** False until the first block, since k-rate arguments have no value before it. */
  private boolean placed;

  private int phase;
  private int secondPhase;

  BandLimited(Call call) {
    super(call);
    call.reads(Tables.KEY); // vco2init may have made the rungs function tables
  }

  @Override
  public void init() {
    int mode = Numbers.round(modeBits.get());
    if ((mode & KEEP_STATE) == 0) {
      Shape asked = Shape.of(mode);
      shifts = (mode & PHASE_MOVES) != 0;
      require(shifts, PHASE, mode, "a phase");
      require(asked.hasWidth(), WIDTH, mode, "a pulse width");
      ladder = asked.in(ladders);
      shape = asked;
      bandwidth = Ladders.bandwidth(askedBandwidth.get());
      phase = shift.jump();
      placed = false;
    }
  }

  private void require(boolean needed, int input, int mode, String what) {
    if (needed && call.givenCount() <= input) {
      throw new Fault("mode " + mode + " needs " + what);
    }
  }

  @Override
  public void perform(int from, int to) {
    // Any glide is over after one period.
    int glided = Math.min(to, from + instance.ksmps());
    fill(out.samples(), from, glided);
    if (glided < to) {
      fill(out.samples(), glided, to);
    }
  }

  private void fill(double[] target, int from, int to) {
    Ladder playing = ladder;
    if (playing == null) {
      throw Fault.notInitialised();
    }
    if (!placed) {
      placed = true;
      phase = shifts ? shift.jump() : phase;
      secondPhase = phase + gap.jump() & FinePhase.MASK;
    }
    double speed = frequency.get() * secondsPerSample;
    double drift = shifts ? shift.glide(to - from) : 0;
    int step = FinePhase.of(speed) + FinePhase.of(drift);
    double[] table = playing.table(playing.rungFor(bandwidth, speed + drift));
    if (shape.hasWidth()) {
      playDifference(table, shape == Shape.PULSE, step, target, from, to);
    } else {
      play(table, step, target, from, to);
    }
  }

  private void play(double[] table, int step, double[] target, int from, int to) {
    int at = phase;
    for (int i = from; i < to; i++) {
      target[i] = FinePhase.read(table, at) * amplitude.at(i);
      at = at + step & FinePhase.MASK;
    }
    phase = at;
  }

  private void playDifference(
      double[] table, boolean pulse, int step, double[] target, int from, int to) {
    double d = gap.withinCycle();
    double widening = gap.glide(to - from);
    int secondStep = step + FinePhase.of(widening);
    int first = phase;
    int second = secondPhase;
    for (int i = from; i < to; i++) {
      double difference = FinePhase.read(table, first) - FinePhase.read(table, second);
      target[i] =
          (pulse ? difference + (1 - 2 * d) : difference * (0.25 / (d - d * d))) * amplitude.at(i);
      first = first + step & FinePhase.MASK;
      second = second + secondStep & FinePhase.MASK;
      d += widening;
    }
    phase = first;
    secondPhase = second;
  }
}
