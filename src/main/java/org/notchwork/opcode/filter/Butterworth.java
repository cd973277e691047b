package org.notchwork.opcode.filter;

import static org.notchwork.dsp.jit.Fused.mulAdd;

import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * The four second-order Butterworth filters, in direct form II: w[n] = x[n] - a1 w[n-1] - a2
 * w[n-2], y[n] = b0 w[n] + b1 w[n-1] + b2 w[n-2].
 *
 * <p>A cutoff or width that is not positive at the start of a block stops the filter for that
 * block, which is then all in the pass band or all in the stop band.
 */
final class Butterworth extends TunedFilter {
  private final boolean band;
  private final boolean rejects;
  private final Signal frequency;
  private final Signal span;
  private final Control skip;
  private double b0;
  private double b1;
  private double b2;
  private double a1;
  private double a2;
  private double last;
  private double beforeLast;

  /** The span from 0 to the cutoff, or that of the band, is either passed or rejected. */
  private Butterworth(Call call, boolean band, boolean rejects) {
    super(call);
    this.band = band;
    this.rejects = rejects;
    frequency = tuning(band ? "xCentre" : "xCutoff");
    span = band ? tuning("xWidth") : frequency;
    skip = call.control("iSkip=0");
  }

  static Form lowPass() {
    return Form.of(call -> new Butterworth(call, false, false));
  }

  static Form highPass() {
    return Form.of(call -> new Butterworth(call, false, true));
  }

  static Form bandPass() {
    return Form.of(call -> new Butterworth(call, true, false));
  }

  static Form bandReject() {
    return Form.of(call -> new Butterworth(call, true, true));
  }

  @Override
  public void init() {
    if (skip.get() == 0) {
      last = 0;
      beforeLast = 0;
    }
  }

  @Override
  void design(int sample) {
    double tangent = Numbers.tan(0.5 * radiansPerHertz() * span.at(sample));
    double warped = rejects ? tangent : 1 / tangent;
    if (band) {
      designBand(warped, 2 * Numbers.cos(frequency.at(sample) * radiansPerHertz()));
    } else {
      designEdge(warped);
    }
  }

  private void designEdge(double warped) {
    double square = warped * warped;
    double damping = Math.sqrt(2) * warped;
    double sign = rejects ? -1 : 1;
    b0 = 1 / (1 + damping + square);
    b1 = sign * 2 * b0;
    b2 = b0;
    a1 = sign * 2 * (1 - square) * b0;
    a2 = (1 - damping + square) * b0;
  }

  private void designBand(double warped, double twiceCosine) {
    b0 = 1 / (1 + warped);
    b1 = rejects ? -twiceCosine * b0 : 0;
    b2 = rejects ? b0 : -b0;
    a1 = rejects ? b1 : -warped * twiceCosine * b0;
    a2 = (rejects ? 1 - warped : warped - 1) * b0;
  }

  @Override
  public void perform(int from, int to) {
    if (!span.varies() && span.at(from) > 0) {
      super.perform(from, to);
    } else {
      skipStoppedBlocks(from, to);
    }
  }

  private void skipStoppedBlocks(int from, int to) {
    int ksmps = instance.ksmps();
    int running = from;
    for (int block = from - lateBy(from); block < to; block += ksmps) {
      if (span.at(block) <= 0) {
        int start = Math.max(from, block);
        super.perform(running, start);
        running = Math.min(block + ksmps, to);
        for (int i = start; i < running; i++) {
          output.set(i, rejects ? input.at(i) : 0);
        }
      }
    }
    super.perform(running, to);
  }

  @Override
  void filter(double[] in, double[] out, int from, int to) {
    double w1 = last;
    double w2 = beforeLast;
    for (int i = from; i < to; i++) {
      double w = mulAdd(-a1, w1, in[i] - a2 * w2);
      out[i] = mulAdd(b0, w, mulAdd(b1, w1, b2 * w2));
      w2 = w1;
      w1 = w;
    }
    last = Numbers.flush(w1);
    beforeLast = Numbers.flush(w2);
  }
}
