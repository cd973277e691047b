package org.notchwork.opcode.filter;

import static org.notchwork.dsp.cascade.Fused.mulAdd;

import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Control;

/**
 * svfilter: Chamberlin's filter, low += f band, high = x - low - band / Q, band += f high.
 *
 * <p>Quirk, inverted skip: the state is cleared only when iSkip is not 0.
 */
final class StateVariable extends TunedFilter {
  private static final double LEAST_Q = 0.000001;

  private final double[] highOut;
  private final double[] bandOut;
  private final Control scaled;
  private final Control skip;
  private double step;
  private double damping;
  private double lastLow;
  private double lastBand;

  private StateVariable(Call call) {
    super(call);
    highOut = call.audioOut(1);
    bandOut = call.audioOut(2);
    scaled = call.control(3);
    skip = call.control(4);
  }

  static Form form() {
    return Form.of(
        "aLow, aHigh, aBand <- aIn, xCutoff, xQ, iScaled=0, iSkip=0", StateVariable::new);
  }

  @Override
  public void init() {
    if (skip.get() != 0) {
      lastLow = 0;
      lastBand = 0;
    }
  }

  @Override
  void design(double cutoff, double quality) {
    step = 2 * Math.sin(0.5 * cutoff * radiansPerHertz());
    damping = quality < LEAST_Q ? 1 : 1 / quality;
  }

  @Override
  void filter(int from, int to) {
    double gain = scaled.get() == 0 ? 1 : damping;
    double low = lastLow;
    double band = lastBand;
    for (int i = from; i < to; i++) {
      double before = low;
      low = mulAdd(step, band, low);
      // Quirk, early low: an input that is also the low output is overwritten before it is read.
      out[i] = low;
      // This does not wait for the new low.
      double high = mulAdd(-(damping + step), band, gain * in[i] - before);
      band = mulAdd(step, high, band);
      highOut[i] = high;
      bandOut[i] = band;
    }
    lastLow = Numbers.flush(low);
    lastBand = Numbers.flush(band);
  }
}
