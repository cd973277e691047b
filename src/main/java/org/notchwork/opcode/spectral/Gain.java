package org.notchwork.opcode.spectral;

import org.notchwork.unit.Call;
import org.notchwork.unit.value.Control;

/** pvsgain. */
final class Gain extends Transform {
  private final Control gain = call.control("kGain");

  Gain(Call call) {
    super(call);
  }

  @Override
  void transform(float[] frame, float[] result, int top) {
    double factor = gain.get();
    for (int at = 0; at <= 2 * top; at += 2) {
      result[at] = (float) (frame[at] * factor);
      result[at + 1] = frame[at + 1];
    }
  }
}
