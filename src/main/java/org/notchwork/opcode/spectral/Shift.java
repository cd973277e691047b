package org.notchwork.opcode.spectral;

import org.notchwork.unit.Call;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/** pvshift: adds to every frequency above a lowest one, and moves it by whole bins. */
final class Shift extends Transform {
  private final Signal shift = call.signal("xShift");
  private final Control lowestFrequency = call.control("kLowest");
  private final Remapping remap = new Remapping(call, "kFormants=0", true);

  Shift(Call call) {
    super(call);
  }

  @Override
  public void init() {
    super.init();
    remap.reset(in.layout());
    out.clear();
  }

  @Override
  void transform(float[] frame, float[] result, int top) {
    double hertz = shift.at(0);
    int lowest = remap.lowestBin(lowestFrequency.get(), top);
    remap.begin(frame, result, lowest, top);
    if (remap.method() != 0) {
      flatten(frame, lowest, instance.sampleRate() / 2 + hertz, top);
    }
    long distance = remap.binsIn(hertz, top);
    for (int bin = lowest; bin < top; bin++) {
      long target = bin + distance;
      if (target > lowest && target < top) {
        remap.move(bin, result, (int) target, remap.source[2 * bin + 1] + hertz);
      }
    }
  }

  /** Quirk: the envelope is read too high by the number of the lowest bin. */
  private void flatten(float[] frame, int lowest, double limit, int top) {
    remap.findFormants(frame, Math.min(remap.method(), Remapping.TRUE_ENVELOPE));
    if (remap.method() >= Remapping.TRUE_ENVELOPE) {
      remap.formants.touchPeaks();
    }
    remap.formants.normaliseFrom(2 * lowest);
    for (int bin = lowest; bin < top; bin++) {
      if (remap.formants.reaches(bin + lowest, limit)) {
        remap.source[2 * bin] /= remap.formants.level(bin + lowest);
      }
    }
  }
}
