package org.notchwork.opcode.spectral;

import org.notchwork.unit.Call;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Spectrum;

/** pvsmorph: goes part of the way from one stream's amplitudes and frequencies to another's. */
final class Morph extends Transform {
  private final Spectrum other = call.spectrum("fTo");
  private final Control[] ways = call.controls("kAmplitudes, kFrequencies");

  Morph(Call call) {
    super(call, "fFrom");
  }

  @Override
  void transform(float[] frame, float[] result, int top) {
    float[] goal = Streams.frame(other, 2 * top);
    for (int part = 0; part < 2; part++) {
      float way = (float) Streams.share(ways[part].get());
      for (int at = part; at <= 2 * top + 1; at += 2) {
        result[at] = (float) (frame[at] * (1.0 - way) + goal[at] * way);
      }
    }
  }
}
