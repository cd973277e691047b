package org.notchwork.opcode.filter;

import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * K35_lpf and K35_hpf: Pirkle's models of the Korg 35. One stage feeds a loop of a low-pass and a
 * high-pass stage, whose gain goes to 2 as Q goes to 10, and which may hold a tanh.
 *
 * <p>Quirk, late feedback: what the loop holds is weighed with the last sample's coefficients.
 */
final class SallenKey extends ZeroDelayFilter {
  private final Signal quality = tuning("xQ");
  private final boolean highPass;
  private final Control nonlinear = call.control("kNonlinear=0");
  private final Control saturation = call.control("kSaturation=1");
  private final Control skip = call.control("iSkip=0");
  private double resonance;
  private double loopGain;
  private double returning;

  private SallenKey(Call call, boolean highPass) {
    super(call, 3);
    this.highPass = highPass;
  }

  static Form form(boolean highPass) {
    return Form.of(call -> new SallenKey(call, highPass));
  }

  @Override
  public void init() {
    if (clearUnless(skip)) {
      returning = 0;
    }
  }

  @Override
  void solve(double gain, int sample) {
    resonance = 0.01 + 0.199 * confined(quality, sample, 1, 10);
    loopGain = 1 / (1 - resonance * through * leak);
  }

  @Override
  void filter(double[] in, double[] out, int from, int to) {
    boolean saturates = Numbers.round(nonlinear.get()) != 0;
    double drive = saturation.get();
    double outputGain = resonance > 0 ? 1 / resonance : 1;
    double back = returning;
    double z1 = held[0];
    double z2 = held[1];
    double z3 = held[2];
    for (int i = from; i < to; i++) {
      double low = lowPass(in[i], z1);
      z1 = heldAfter(low, z1);
      double looped =
          highPass ? resonance * loopGain * (in[i] - low + back) : loopGain * (low + back);
      double driven = saturates ? Numbers.tanh(drive * looped) : looped;
      double second = lowPass(driven, z2);
      z2 = heldAfter(second, z2);
      double y = highPass ? driven : resonance * second;
      z3 = heldAfter(lowPass(highPass ? y - second : y, z3), z3);
      back = leak * (highPass ? z3 - through * z2 : resonance * leak * z2 - z3);
      out[i] = y * outputGain;
    }
    held[0] = z1;
    held[1] = z2;
    held[2] = z3;
    returning = Numbers.flush(back);
  }
}
