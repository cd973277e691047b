package org.notchwork.opcode.spectral;

import org.notchwork.unit.Call;
import org.notchwork.unit.value.Control;

/**
 * pvswarp: scales and shifts the envelope, and leaves the frequencies where they are.
 *
 * <p>Quirk: it flattens its input in place, by the envelope read too high as in {@link Shift}, and
 * then restores it by the envelope read rightly. Whatever reads that stream next hears the change.
 */
final class Warp extends Transform {
  private final Control ratio = call.control("kRatio");
  private final Control shift = call.control("kShift");
  private final Control lowestFrequency = call.control("kLowest=0");
  private final Remapping remap = new Remapping(call, "kMethod=1", true);

  Warp(Call call) {
    super(call);
  }

  @Override
  public void init() {
    super.init();
    remap.reset(in.layout());
  }

  @Override
  void transform(float[] frame, float[] result, int top) {
    double factor = Math.abs(ratio.get());
    double limit = factor * instance.sampleRate() / 2 + shift.get();
    int lowest = remap.lowestBin(lowestFrequency.get(), top);
    remap.begin(frame, result, lowest, top);
    flatten(frame, lowest, limit, top);
    int distance = remap.binsIn(shift.get(), top);
    for (int bin = lowest; bin < top; bin++) {
      int target = (int) (bin * factor + distance + 0.5);
      if (target > 0 && target < top) {
        result[2 * target] = (float) (frame[2 * target] * remap.formants.level(bin + 1));
      }
      result[2 * bin + 1] = frame[2 * bin + 1];
    }
    for (int bin = lowest; bin < top; bin++) {
      result[2 * bin] *= remap.gain();
      if (remap.formants.reaches(bin + lowest, limit)) {
        frame[2 * bin] *= remap.formants.level(bin);
      }
    }
  }

  private void flatten(float[] frame, int lowest, double limit, int top) {
    remap.findFormants(frame, remap.method());
    remap.formants.normaliseFrom(2 * lowest);
    for (int bin = lowest; bin < top; bin++) {
      double level = remap.formants.level(bin + lowest);
      if (level != 0
          && remap.formants.isBelow(
              remap.method() >= Remapping.AVERAGE ? bin + lowest : bin, limit)) {
        frame[2 * bin] /= level;
      }
    }
  }
}
