package org.notchwork.opcode.spectral;

import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * pvsbandp and pvsbandr: a trapezium over the bins' frequencies, or its complement.
 *
 * <p>A part x of the way up a slope, the gain is x, or (1 − e^(curve·x)) / (1 − e^curve). A bin
 * that is shut has the frequency −1, and the top bin is always silent.
 */
final class Band extends Transform {
  private final boolean passes;
  private final Signal[] corners = call.signals("xLowFoot, xLowShoulder, xHighShoulder, xHighFoot");
  private final Control curve = call.control("kCurve=0");

  private Band(Call call, boolean passes) {
    super(call);
    this.passes = passes;
  }

  static Form form(boolean passes) {
    return Form.of(call -> new Band(call, passes));
  }

  @Override
  public void init() {
    super.init();
    out.clear();
  }

  @Override
  void transform(float[] frame, float[] result, int top) {
    double lowFoot = Math.max(corners[0].at(0), 0);
    double low = Math.max(corners[1].at(0), lowFoot);
    double high = Math.max(corners[2].at(0), low);
    double highFoot = Math.max(corners[3].at(0), high);
    double bend = curve.get();
    double fullBend = 1 - Math.exp(bend);
    for (int at = 0; at < 2 * top; at += 2) {
      float frequency = frame[at + 1];
      double hertz = Math.abs(frequency);
      boolean inside = hertz > low && hertz < high;
      if (inside || hertz < lowFoot || hertz > highFoot) {
        result[at] = inside == passes ? frame[at] : 0;
        result[at + 1] = inside == passes ? frequency : -1;
        continue;
      }
      // Quirk: a bin exactly on a lower corner is taken to be on the upper slope, and the straight
      // slopes of pvsbandp go on through negative frequencies.
      boolean lower = hertz > lowFoot && hertz < low;
      double foot = lower ? lowFoot : highFoot;
      double shoulder = lower ? low : high;
      double place = passes && bend == 0 ? frequency : hertz;
      double part = (passes ? place - foot : shoulder - place) / (shoulder - foot);
      double gain = bend == 0 ? part : (1 - (float) Math.exp((float) (bend * part))) / fullBend;
      result[at] = (float) (frame[at] * gain);
      result[at + 1] = frequency;
    }
  }
}
