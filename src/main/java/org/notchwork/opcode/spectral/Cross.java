package org.notchwork.opcode.spectral;

import org.notchwork.unit.Call;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Spectrum;

/** pvscross: a weighted sum of two streams' amplitudes, at the frequencies of the first. */
final class Cross extends Transform {
  private final Spectrum other = call.spectrum("fOther");
  private final Control[] weights = call.controls("kGain, kOtherGain");

  Cross(Call call) {
    super(call);
  }

  @Override
  public void init() {
    Streams.requireAlike(in, other);
    super.init();
    out.clear();
  }

  @Override
  void transform(float[] frame, float[] result, int top) {
    Streams.requireAlike(in, other);
    float[] second = other.values();
    double weight = Math.abs(weights[0].get());
    double secondWeight = Math.abs(weights[1].get());
    for (int at = 0; at <= 2 * top; at += 2) {
      result[at] = (float) (frame[at] * weight + second[at] * secondWeight);
      result[at + 1] = frame[at + 1];
    }
  }
}
