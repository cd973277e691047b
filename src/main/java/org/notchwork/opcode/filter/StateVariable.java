package org.notchwork.opcode.filter;

import static org.notchwork.dsp.jit.Fused.mulAdd;

import org.notchwork.unit.Call;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * svfilter: Chamberlin's filter, low += f band, high = x - low - band / Q, band += f high.
 *
 * <p>Quirk, inverted skip: the state is cleared only when iSkip is not 0.
 */
final class StateVariable extends TunedFilter {
  private static final double LEAST_Q = 0.000001;

  private final Signal cutoff = tuning("xCutoff");
  private final Signal quality = tuning("xQ");
  private final Signal highOut = call.signalOut("aHigh");
  private final Signal bandOut = call.signalOut("aBand");
  private final Control scaled = call.control("iScaled=0");
  private final Control skip = call.control("iSkip=0");
  private double step;
  private double damping;
  private double lastLow;
  private double lastBand;

  StateVariable(Call call) {
    super(call, "aLow");
  }

  @Override
  public void init() {
    if (skip.get() != 0) {
      lastLow = 0;
      lastBand = 0;
    }
  }

  @Override
  void design(int sample) {
    step = 2 * Numbers.sin(0.5 * cutoff.at(sample) * radiansPerHertz());
    damping = quality.at(sample) < LEAST_Q ? 1 : 1 / quality.at(sample);
  }

  @Override
  void filter(double[] in, double[] out, int from, int to) {
    double gain = scaled.get() == 0 ? 1 : damping;
    double low = lastLow;
    double band = lastBand;
    double[] highs = highOut.samples();
    double[] bands = bandOut.samples();
    for (int i = from; i < to; i++) {
      double before = low;
      low = mulAdd(step, band, low);
      // Quirk, early low: an input that is also the low output is overwritten before it is read.
      out[i] = low;
      // This does not wait for the new low.
      double high = mulAdd(-(damping + step), band, gain * in[i] - before);
      band = mulAdd(step, high, band);
      highs[i] = high;
      bands[i] = band;
    }
    lastLow = Numbers.flush(low);
    lastBand = Numbers.flush(band);
  }
}
