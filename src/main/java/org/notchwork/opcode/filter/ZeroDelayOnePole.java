package org.notchwork.opcode.filter;

import org.notchwork.unit.Call;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Control;

/**
 * zdf_1pole: one stage, as a low-pass, a high-pass or an all-pass.
 *
 * <p>Quirk, no such mode: any other mode leaves the output as it is.
 */
final class ZeroDelayOnePole extends ZeroDelayFilter {
  private final Control mode = mode("kMode=0", 2);
  private final Control skip = call.control("iSkip=0");

  ZeroDelayOnePole(Call call) {
    super(call, 1);
  }

  @Override
  public void init() {
    clearUnless(skip);
  }

  @Override
  void solve(double gain, int sample) {}

  @Override
  void filter(double[] in, double[] out, int from, int to) {
    int response = Numbers.round(mode.get());
    double z = held[0];
    for (int i = from; i < to; i++) {
      double low = lowPass(in[i], z);
      z = heldAfter(low, z);
      double high = in[i] - low;
      out[i] =
          switch (response) {
            case 0 -> low;
            case 1 -> high;
            case 2 -> low - high;
            default -> out[i];
          };
    }
    held[0] = z;
  }
}
