package org.notchwork.opcode.reverb;

import static org.notchwork.dsp.jit.Fused.mulAdd;

import java.util.Arrays;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * freeverb: for each side, Jezar's eight damped combs side by side and then four diffusers.
 *
 * <p>Quirk, fixed rate: the loops are sized for 44.1 kHz unless iSampleRate is given. Quirk, whole
 * blocks: they run from the start of a note's first block, and the left to the end of its last.
 */
final class Freeverb extends Opcode {
  private static final double DESIGN_RATE = 44100;
  private static final double LOWEST_RATE = 1000;
  private static final double HIGHEST_RATE = 10_000_000;
  private static final int COMBS = 8;
  private static final int DIFFUSERS = 4;
  private static final int[] LENGTHS = {
    1116, 1188, 1277, 1356, 1422, 1491, 1557, 1617, 556, 441, 341, 225
  };
  private static final int RIGHT_EXTRA_LENGTH = 23;
  private static final double OUTPUT_GAIN = 0.015;

  private final Side left = new Side(call.signalOut("aLeft"), call.signal("aLeftIn"), 0);
  private final Side right =
      new Side(call.signalOut("aRight"), call.signal("aRightIn"), RIGHT_EXTRA_LENGTH);
  private final Control roomSize = call.control("kRoomSize");
  private final Control dampingArgument = call.control("kDamping");
  private final Control rateArgument = call.control("iSampleRate=-1");
  private final Control skip = call.control("iSkip=0");
  private double rate;
  private double designedDamping;
  private double pole;

  Freeverb(Call call) {
    super(call);
  }

  @Override
  public void init() {
    double wanted = rateArgument.get() >= LOWEST_RATE ? rateArgument.get() : DESIGN_RATE;
    if (wanted > HIGHEST_RATE) {
      throw Fault.limit("the sample rate may be at most " + (int) HIGHEST_RATE);
    }
    if (skip.get() == 0 || rate == 0 || room(wanted) != room(rate)) {
      rate = wanted;
      left.reset(rate);
      right.reset(rate);
      designedDamping = Double.NaN;
    }
  }

  /** Quirk: iSkip keeps the old loops at any rate for which Csound's would fill as much memory. */
  private static int room(double rate) {
    int pairs = 0;
    for (int loop = 0; loop < LENGTHS.length; loop++) {
      int padding = loop < COMBS ? 1 : 0;
      pairs += (length(loop, 0, rate) + padding) / 2;
      pairs += (length(loop, RIGHT_EXTRA_LENGTH, rate) + padding) / 2;
    }
    return pairs;
  }

  private static int length(int loop, int extra, double rate) {
    return (int) ((LENGTHS[loop] + extra) / DESIGN_RATE * rate + 0.5);
  }

  @Override
  public void perform(int from, int to) {
    if (rate == 0) {
      throw Fault.notInitialised();
    }
    if (dampingArgument.get() != designedDamping) {
      designedDamping = dampingArgument.get();
      pole = Math.pow(designedDamping * 0.4, Math.pow(DESIGN_RATE / rate, 0.8));
    }
    double feedback = roomSize.get() * 0.28 + 0.7;
    left.run(from - lateBy(from), Math.max(to, instance.ksmps()), feedback, pole, from, to);
    right.run(from - lateBy(from), to, feedback, pole, from, to);
  }

  /**
   * The twelve loops lie end to end in one ring, which turns under them. So the place from which a
   * loop's oldest sample leaves is where the next loop's newest enters.
   */
  private static final class Side {
    private final Signal out;
    private final Signal in;
    private final int extraLength;
    private final int[] joints = new int[LENGTHS.length + 1];
    private final double[] lowPasses = new double[COMBS];
    private double[] ring = {};
    private int turn;

    Side(Signal out, Signal in, int extraLength) {
      this.out = out;
      this.in = in;
      this.extraLength = extraLength;
    }

    void reset(double rate) {
      for (int loop = 0; loop < LENGTHS.length; loop++) {
        joints[loop + 1] = joints[loop] + length(loop, extraLength, rate);
      }
      ring = Numbers.buffer(ring, 2 * Integer.highestOneBit(joints[LENGTHS.length]), "the loops");
      Arrays.fill(lowPasses, 0);
    }

    /** Runs from a start to an end, between which only the range is heard. */
    void run(int start, int end, double feedback, double pole, int from, int to) {
      double[] source = in.samples();
      double[] target = out.samples();
      for (int i = start; i < end; i++) {
        double y = step(source[i], feedback, pole);
        if (i >= from && i < to) {
          target[i] = y * OUTPUT_GAIN;
        }
      }
    }

    private double step(double x, double feedback, double pole) {
      double[] samples = ring;
      int mask = samples.length - 1;
      int now = --turn;
      int entry = now & mask;
      double y = 0;
      for (int loop = 0; loop < COMBS; loop++) {
        int exit = now + joints[loop + 1] & mask;
        double echo = samples[exit];
        double dulled = Numbers.flush(mulAdd(lowPasses[loop], pole, echo * (1 - pole)));
        lowPasses[loop] = dulled;
        samples[entry] = mulAdd(dulled, feedback, x);
        y += echo;
        entry = exit;
      }
      for (int loop = COMBS; loop < COMBS + DIFFUSERS; loop++) {
        int exit = now + joints[loop + 1] & mask;
        double echo = samples[exit];
        samples[entry] = Numbers.flush(mulAdd(0.5, echo, y));
        y = echo - y;
        entry = exit;
      }
      return y;
    }
  }
}
