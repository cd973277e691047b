package org.notchwork.opcode.filter;

import static org.notchwork.dsp.cascade.Fused.mulAdd;

import java.util.Arrays;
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
  private static final String EDGE = "aOut <- aIn, xCutoff, iSkip=0";
  private static final String BAND = "aOut <- aIn, xCentre, xWidth, iSkip=0";

  private final boolean band;
  private final boolean rejects;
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
    super(call, band ? call.signal(2) : noShape());
    this.band = band;
    this.rejects = rejects;
    span = band ? shape : frequency;
    skip = call.control(band ? 3 : 2);
  }

  static Form lowPass() {
    return Form.of(EDGE, call -> new Butterworth(call, false, false));
  }

  static Form highPass() {
    return Form.of(EDGE, call -> new Butterworth(call, false, true));
  }

  static Form bandPass() {
    return Form.of(BAND, call -> new Butterworth(call, true, false));
  }

  static Form bandReject() {
    return Form.of(BAND, call -> new Butterworth(call, true, true));
  }

  @Override
  public void init() {
    if (skip.get() == 0) {
      last = 0;
      beforeLast = 0;
    }
  }

  @Override
  void design(double hertz, double width) {
    double tangent = Math.tan(0.5 * radiansPerHertz() * (band ? width : hertz));
    double warped = rejects ? tangent : 1 / tangent;
    if (band) {
      designBand(warped, 2 * Math.cos(hertz * radiansPerHertz()));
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
    if (span.at(0) <= 0) {
      if (rejects) {
        System.arraycopy(in, from, out, from, to - from);
      } else {
        Arrays.fill(out, from, to, 0);
      }
    } else if (isSteady()) {
      filter(from, to);
    } else {
      super.perform(from, to);
    }
  }

  @Override
  void filter(int from, int to) {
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
