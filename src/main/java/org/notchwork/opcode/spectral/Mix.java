package org.notchwork.opcode.spectral;

import org.notchwork.unit.Call;
import org.notchwork.unit.value.Spectrum;

/** pvsmix: each bin comes from the stream in which it is louder. */
final class Mix extends Transform {
  private final Spectrum other = call.spectrum("fOther");

  Mix(Call call) {
    super(call, "fOne");
  }

  @Override
  void transform(float[] frame, float[] result, int top) {
    Streams.requireAlike(in, other);
    float[] rival = other.values();
    for (int at = 0; at <= 2 * top; at += 2) {
      float[] louder = frame[at] >= rival[at] ? frame : rival;
      result[at] = louder[at];
      result[at + 1] = louder[at + 1];
    }
  }
}
