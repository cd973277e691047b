package org.notchwork.opcode.spectral;

import org.notchwork.unit.Call;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;
import org.notchwork.unit.value.Spectrum;

/** pvsfilter: multiplies each amplitude by gain·(1 − depth + depth·the other stream's). */
final class Filter extends Transform {
  private final Spectrum response = call.spectrum("fResponse");
  private final Signal depth = call.signal("xDepth");
  private final Control gain = call.control("iGain=1");

  Filter(Call call) {
    super(call);
  }

  @Override
  void transform(float[] frame, float[] result, int top) {
    Streams.requireAlike(in, response);
    float[] shape = response.values();
    double wet = Streams.share(depth.at(0));
    float factor = (float) gain.get();
    for (int at = 0; at <= 2 * top; at += 2) {
      result[at] = (float) (frame[at] * (1 - wet + shape[at] * wet)) * factor;
      result[at + 1] = frame[at + 1];
    }
  }
}
