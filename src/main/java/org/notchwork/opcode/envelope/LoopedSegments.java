package org.notchwork.opcode.envelope;

import java.util.Arrays;
import org.notchwork.unit.Call;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/** loopseg and its kin: values with relative durations, gone through at some frequency. */
final class LoopedSegments extends Opcode {
  /** How a value leads to the next. */
  enum Join {
    HELD,
    STRAIGHT,
    EXPONENTIAL,
    /** With a curvature between each value and its duration, and always back to the first. */
    CURVED
  }

  private final Control out = call.controlOut("kOut");
  private final Control frequency = call.control("kFrequency");
  private final Control restart = call.control("kRestart");
  private final Control startPhase = call.control("iPhase");
  private final Control[] points;
  private final Join join;
  private final int stride;
  private double phase;

  LoopedSegments(Call call, Join join) {
    super(call);
    this.join = join;
    Control[] given =
        call.controls(join == Join.CURVED ? "kValueCurveOrDuration..." : "kValueOrDuration...");
    stride = join == Join.CURVED ? 3 : 2;
    points = join == Join.CURVED ? Arrays.copyOf(given, given.length / 3 * 3) : given;
  }

  @Override
  public void init() {
    phase = startPhase.get();
  }

  @Override
  public void perform(int from, int to) {
    phase = restart.get() != 0 ? startPhase.get() : phase;
    double total = 0;
    for (int i = stride - 1; i < points.length; i += stride) {
      total += points[i].get();
    }
    double start = 0;
    for (int i = 0; i < points.length; i += stride) {
      double end = start + point(i + stride - 1) / total;
      if (start <= phase && phase < end) {
        out.set(between(i, (phase - start) / (end - start)));
        break;
      }
      start = end;
    }
    phase += frequency.get() * (1 / instance.controlRate());
    // Running backwards, this may round to exactly 1, as it does in Csound.
    phase -= Math.floor(phase);
  }

  private double between(int index, double progress) {
    double value = points[index].get();
    if (join == Join.HELD) {
      return value;
    }
    double curve = join == Join.CURVED ? point(index + 1) : join == Join.EXPONENTIAL ? 1 : 0;
    double share = curve == 0 ? progress : (1 - Math.exp(curve * progress)) / (1 - Math.exp(curve));
    return value + (point(index + stride) - value) * share;
  }

  /** The first value comes again after the last argument, and zeros after that. */
  private double point(int index) {
    return index > points.length ? 0 : points[index == points.length ? 0 : index].get();
  }
}
