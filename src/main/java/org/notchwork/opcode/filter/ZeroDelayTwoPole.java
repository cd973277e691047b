package org.notchwork.opcode.filter;

import org.notchwork.unit.Call;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * zdf_2pole: a state-variable filter, high = x - band / Q - low, where band integrates high and low
 * integrates band. The modes are low, high, band, band at unity gain, notch, all-pass and peak.
 *
 * <p>Quirk, no such mode: any other mode leaves the output as it is.
 */
final class ZeroDelayTwoPole extends ZeroDelayFilter {
  private final Signal quality = tuning("xQ");
  private final Control mode = mode("kMode=0", 6);
  private final Control skip = call.control("iSkip=0");
  private double gain;
  private double damping;
  private double loopGain;

  ZeroDelayTwoPole(Call call) {
    super(call, 2);
  }

  @Override
  public void init() {
    clearUnless(skip);
  }

  @Override
  void solve(double integratorGain, int sample) {
    gain = integratorGain;
    damping = 1 / quality.at(sample);
    loopGain = 1 / (1 + gain * (damping + gain));
  }

  @Override
  void filter(double[] in, double[] out, int from, int to) {
    int response = Numbers.round(mode.get());
    double heldBand = held[0];
    double heldLow = held[1];
    for (int i = from; i < to; i++) {
      double high = (in[i] - (damping + gain) * heldBand - heldLow) * loopGain;
      double band = gain * high + heldBand;
      double low = gain * band + heldLow;
      heldBand = gain * high + band;
      heldLow = gain * band + low;
      out[i] =
          switch (response) {
            case 0 -> low;
            case 1 -> high;
            case 2 -> band;
            case 3 -> damping * band;
            case 4 -> in[i] - damping * band;
            case 5 -> in[i] - 2 * damping * band;
            case 6 -> low - high;
            default -> out[i];
          };
    }
    held[0] = heldBand;
    held[1] = heldLow;
  }
}
