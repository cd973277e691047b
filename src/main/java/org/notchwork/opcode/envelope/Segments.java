package org.notchwork.opcode.envelope;

import java.util.Arrays;
import org.notchwork.unit.AnyRate;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Control;

/** An envelope of several segments, each with a length in steps and a value to reach. */
abstract class Segments extends AnyRate {
  /** The length of a segment that never ends. */
  static final int ENDLESS = Integer.MAX_VALUE;

  static final String POINTS = "iStart, iDuration, iNext...";
  static final String CURVES = "iStart, iDuration, iCurve, iNext...";
  static final String STAGES = "iAttack, iDecay, iSustain, iRelease, iDelay=0";

  final Control[] inputs;
  final int[] lengths;
  final double[] targets;
  double value;

  /** The present segment; -1 before the first. */
  int segment;

  int stepsLeft;

  /** The segments still to begin, plus one while the last is under way; 0 at the end. */
  int pending;

  boolean initialised;

  Segments(Call call, String parameters, int count) {
    super(call);
    inputs = call.controls(parameters);
    lengths = new int[count];
    targets = new double[count];
  }

  static void requireOneSign(double from, double to) {
    if (!(from * to > 0)) {
      throw new Fault(
          "an exponential segment cannot reach or cross 0, as from " + from + " to " + to);
    }
  }

  final double input(int index) {
    return inputs[index].get();
  }

  final int steps(double seconds) {
    return Numbers.truncate(seconds * rate() + 0.5);
  }

  static void requirePairs(int inputCount) {
    if (inputCount % 2 == 0) {
      throw new Fault("there must be a first value, then a duration and a value for each segment");
    }
  }

  final void requireInitialised() {
    if (!initialised) {
      throw Fault.notInitialised();
    }
  }

  /** Reads a value, then durations and values; returns false if the first duration says to skip. */
  final boolean loadPoints() {
    requirePairs(inputs.length);
    initialised = true;
    segment = -1;
    if (input(1) <= 0) {
      return false;
    }
    for (int i = 0; i < lengths.length; i++) {
      lengths[i] = Math.max(0, steps(input(2 * i + 1)));
      targets[i] = input(2 * i + 2);
    }
    rewind(input(0));
    return true;
  }

  /** Reads attack, decay, sustain, release and delay, which Csound ignores at a-rate. */
  final boolean loadStages() {
    initialised = true;
    if (input(0) <= 0) {
      return false;
    }
    double p3 = instance.pField(3).get();
    double length = p3 > 0 ? p3 : (int) (ENDLESS / instance.sampleRate());
    // In the order that the compiler gave Csound, which decides a length of n and a half steps.
    double sustained = length - input(3) - (input(4) + input(1)) - input(0);
    double[] durations = {isAudio() ? 0 : input(4), input(0), input(1), sustained, input(3)};
    for (int i = 0; i < lengths.length; i++) {
      lengths[i] = isAudio() ? Math.max(0, steps(durations[i])) : steps(durations[i]);
      targets[i] = i == 1 ? 1 : i == 2 || i == 3 ? input(2) : 0;
    }
    rewind(0);
    return true;
  }

  @Override
  protected final void fill(double[] out, int from, int to) {
    for (int i = coast(out, from, to); i < to; i = coast(out, i + 1, to)) {
      out[i] = at(i);
    }
  }

  /** Writes whatever steps pass before the next decision, and returns where they end. */
  int coast(double[] out, int from, int to) {
    return from;
  }

  /** Coasts at the present value. */
  final int hold(double[] out, int from, int to) {
    Arrays.fill(out, from, to, value);
    return to;
  }

  /** Where a range must end so that some of the segment's steps are left over. */
  final int endLeaving(int steps, int from, int to) {
    return from + Math.max(0, Math.min(to - from, stepsLeft - steps));
  }

  /** Coasts inside a straight segment. */
  final int add(double[] out, int from, int to, double step) {
    double now = value;
    for (int i = from; i < to; i++) {
      out[i] = now;
      now += step;
    }
    value = now;
    stepsLeft -= to - from;
    return to;
  }

  /** Coasts inside an exponential segment. */
  final int multiply(double[] out, int from, int to, double factor) {
    double now = value;
    for (int i = from; i < to; i++) {
      out[i] = now;
      now *= factor;
    }
    value = Numbers.flush(now);
    stepsLeft -= to - from;
    return to;
  }

  final void rewind(double start) {
    value = start;
    segment = -1;
    stepsLeft = 0;
    pending = lengths.length + 1;
  }
}
