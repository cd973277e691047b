package org.notchwork.opcode.filter;

import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/** statevar: high = x - low - band / Q, then low += f band and band += f high at once, repeated. */
final class OversampledStateVariable extends TunedFilter {
  static final int MAX_OVERSAMPLING = 10_000;
  private static final int DEFAULT_OVERSAMPLING = 3;

  private final Signal cutoff = tuning("xCutoff");
  private final Signal quality = tuning("xQ");
  private final Signal lowOut = call.signalOut("aLow");
  private final Signal bandOut = call.signalOut("aBand");
  private final Signal rejectOut = call.signalOut("aReject");
  private final Control oversampling = call.control("iOversampling=0");
  private final Control skip = call.control("iSkip=0");
  private int repeats;
  private double step;
  private double damping;
  private double lastLow;
  private double lastBand;

  OversampledStateVariable(Call call) {
    super(call, "aHigh");
  }

  @Override
  public void init() {
    if (oversampling.get() > MAX_OVERSAMPLING) {
      throw Fault.limit("the oversampling may be at most " + MAX_OVERSAMPLING);
    }
    repeats = oversampling.get() <= 0 ? DEFAULT_OVERSAMPLING : (int) oversampling.get();
    if (skip.get() == 0) {
      lastLow = 0;
      lastBand = 0;
      assumeDesign(0);
    }
  }

  @Override
  void design(int sample) {
    step = 2 * Numbers.sin(0.5 * cutoff.at(sample) * radiansPerHertz() / repeats);
    double leastStableDamping = (2 - step) * 0.05 / repeats;
    damping = Math.max(1 / quality.at(sample), leastStableDamping);
  }

  @Override
  void filter(double[] in, double[] out, int from, int to) {
    double low = lastLow;
    double band = lastBand;
    double high = 0;
    double[] lows = lowOut.samples();
    double[] bands = bandOut.samples();
    double[] rejects = rejectOut.samples();
    for (int i = from; i < to; i++) {
      for (int repeat = 0; repeat < repeats; repeat++) {
        high = in[i] - damping * band - low;
        low += step * band;
        band += step * high;
      }
      out[i] = high;
      lows[i] = low;
      bands[i] = band;
      rejects[i] = low + high;
    }
    lastLow = Numbers.flush(low);
    lastBand = Numbers.flush(band);
  }
}
