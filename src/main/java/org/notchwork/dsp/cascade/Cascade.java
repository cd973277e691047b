package org.notchwork.dsp.cascade;

import java.util.Arrays;
import org.notchwork.dsp.jit.OutOfLine;

/**
 * All-pass stages in a row, inside a feedback loop: the chain's input is x[n] + feedback·y[n-1].
 *
 * <p>The loop makes the whole row one chain of dependent operations, so latency sets the speed, and
 * the subclasses look ahead over several stages at a time.
 */
public abstract sealed class Cascade permits FirstOrderCascade, SecondOrderCascade {
  /** The state is tidied on a fixed grid, so that the result does not depend on block sizes. */
  private static final int SAMPLES_PER_TIDYING = 128;

  // The JVM does not flush subnormals, and they are slow. Both are far from them and from hearing.
  private static final double NEGLIGIBLE = 1e-200;
  private static final double SILENT = 1e-120;

  private static final double HUGE = 1e100;

  /** Below this, state that was not huge at one tidying cannot overflow before the next. */
  private static final double WILD_GAIN = 10;

  int order;
  double feedback;
  double lastOutput;

  private final double[] oneSample = new double[1];
  private int untilTidying = SAMPLES_PER_TIDYING;
  private boolean silent;
  private boolean huge;
  private boolean tame = true;

  /** Changes the number of stages. Those that stay keep their state, and new ones start at rest. */
  public abstract void setOrder(int stages);

  /**
   * As {@link #setOrder}, but first-order stages that a lower order left out come back as they
   * were, as they do under Csound's iskip.
   */
  public void resumeOrder(int stages) {
    setOrder(stages);
  }

  final void wake() {
    silent = false;
  }

  /** Clears the stages, but not the sample in the feedback loop. */
  public abstract void clearStages();

  abstract void runLookingAhead(double[] in, double[] out, int from, int to);

  /** The equations as written, which overflow to inf and NaN on the same samples as Csound. */
  abstract void runPlainly(double[] in, double[] out, int from, int to);

  /** Applies {@link #tidy(double[], int, int)} to all state, and returns a bound on it. */
  abstract double tidyState();

  public final int order() {
    return order;
  }

  /** Makes this as good as new, apart from its order and tuning. */
  public final void clear() {
    clearStages();
    lastOutput = 0;
    untilTidying = SAMPLES_PER_TIDYING;
    silent = false;
    huge = false;
  }

  final void setLoop(double gain, boolean stableStages) {
    feedback = gain;
    tame = stableStages && Math.abs(gain) < WILD_GAIN;
  }

  public final double process(double input) {
    oneSample[0] = input;
    process(oneSample, oneSample, 0, 1);
    return oneSample[0];
  }

  /** The two arrays may be the same one. */
  public final void process(double[] in, double[] out, int from, int to) {
    for (int start = from; start < to; ) {
      int end = start + Math.min(to - start, untilTidying);
      run(in, out, silent && tame ? skipSilence(in, out, start, end) : start, end);
      count(end - start);
      start = end;
    }
  }

  final int untilTidying() {
    return untilTidying;
  }

  /** Whether the next samples are for {@link #runLookingAhead}, whatever they are. */
  final boolean isOrdinary() {
    return tame && !huge && !silent;
  }

  /** Follows each run, which may not go past the next tidying. */
  final void count(int samples) {
    untilTidying -= samples;
    if (untilTidying == 0) {
      tidy();
    }
  }

  private int skipSilence(double[] in, double[] out, int from, int to) {
    int i = from;
    while (i < to && in[i] == 0) {
      out[i++] = 0;
    }
    return i;
  }

  private void run(double[] in, double[] out, int from, int to) {
    if (from == to) {
      return;
    }
    silent = false;
    if (order == 0) {
      Arrays.fill(out, from, to, 0);
      lastOutput = 0;
    } else if (tame && !huge) {
      runLookingAhead(in, out, from, to);
    } else {
      runPlainly(in, out, from, to);
    }
  }

  @OutOfLine
  private void tidy() {
    untilTidying = SAMPLES_PER_TIDYING;
    if (silent) {
      return;
    }
    double size = tidyState() + Math.abs(lastOutput);
    huge = !(size < HUGE);
    silent = size < SILENT;
    if (silent) {
      clearStages();
      lastOutput = 0;
    }
  }

  /** Zeroes negligible values, and returns a bound on the rest: NaN if there is one among them. */
  @OutOfLine
  static double tidy(double[] state, int from, int to) {
    double bound = 0;
    for (int i = from; i < to; i++) {
      double size = Math.abs(state[i]);
      if (size < NEGLIGIBLE) {
        state[i] = 0;
      }
      bound += size;
    }
    return bound;
  }
}
