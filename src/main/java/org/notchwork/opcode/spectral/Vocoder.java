package org.notchwork.opcode.spectral;

import org.notchwork.unit.Call;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Spectrum;

/**
 * pvsvoc: flattens an excitation by its own envelope, and gives it the envelope of the first
 * stream, scaled to that stream's loudest bin. The depth fades from the first stream to it.
 */
final class Vocoder extends Transform {
  private final Spectrum excitation = call.spectrum("fExcitation");
  private final Control depth = call.control("kDepth");
  private final Control gain = call.control("kGain");
  private final Control coefficients = call.control("kCoefficients=0");
  private final Formants formants = new Formants(instance, true);
  private float[] flat = {};

  Vocoder(Call call) {
    super(call, "fEnvelope");
  }

  @Override
  public void init() {
    super.init();
    formants.reset(in.layout());
    flat = Streams.room(flat, 1, in.layout());
  }

  @Override
  void transform(float[] frame, float[] result, int top) {
    float[] carrier = Streams.frame(excitation, 2 * top);
    findEnvelope(carrier);
    float loudest = 0;
    for (int bin = 0; bin < top; bin++) {
      double level = formants.level(bin);
      flat[2 * bin] = level == 0 ? carrier[2 * bin] : (float) (carrier[2 * bin] / level);
      loudest = Math.max(loudest, frame[2 * bin]);
    }
    findEnvelope(frame);
    double wet = Streams.share(depth.get());
    double scale = (double) loudest * (float) gain.get();
    for (int at = 0; at <= 2 * top; at += 2) {
      double amplitude = flat[at] * wet + frame[at] * (1 - wet);
      result[at] = (float) (formants.level(at / 2) * scale * amplitude);
      result[at + 1] = (float) (carrier[at + 1] * wet + frame[at + 1] * (1 - wet));
    }
  }

  private void findEnvelope(float[] frame) {
    formants.findByCepstrum(frame, coefficients.get(), false);
    formants.normaliseFrom(0);
  }
}
