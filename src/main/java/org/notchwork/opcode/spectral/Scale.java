package org.notchwork.opcode.spectral;

import org.notchwork.unit.Call;
import org.notchwork.unit.value.Signal;

/**
 * pvscale: multiplies every frequency, and moves it to the nearest bin. To keep the formants, each
 * amplitude is divided by the envelope where it was, and multiplied by the envelope where it goes.
 */
final class Scale extends Transform {
  private final Signal ratio = call.signal("xRatio");
  private final Remapping remap = new Remapping(call, "kFormants=0", false);

  Scale(Call call) {
    super(call);
  }

  @Override
  public void init() {
    super.init();
    remap.reset(in.layout());
  }

  @Override
  void transform(float[] frame, float[] result, int top) {
    double factor = Math.abs(ratio.at(0));
    remap.begin(frame, result, 1, top);
    if (remap.method() != 0) {
      flatten(factor * instance.sampleRate() / 2, top);
    }
    for (int bin = 1; bin < top; bin++) {
      int target = (int) (bin * factor + 0.5);
      if (target > 0 && target < top) {
        remap.move(bin, result, target, remap.source[2 * bin + 1] * factor);
      }
    }
  }

  /** Quirk: an envelope from the cepstrum is read one bin too high. */
  private void flatten(double limit, int top) {
    int skew = remap.method() >= Remapping.AVERAGE ? 0 : 1;
    remap.findFormants(remap.source, remap.method());
    remap.formants.normaliseFrom(2 * skew);
    for (int bin = 1; bin < top; bin++) {
      if (remap.formants.reaches(bin + skew, limit)) {
        remap.source[2 * bin] /= remap.formants.level(bin + skew);
      }
    }
  }
}
