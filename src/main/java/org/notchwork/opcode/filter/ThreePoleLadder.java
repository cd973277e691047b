package org.notchwork.opcode.filter;

import org.notchwork.unit.Call;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * lpf18: three stages y[n] = (p + 1) (x[n] + x[n-1]) / 2 - p y[n-1], with one tanh in the feedback
 * and another, driven by the distortion, at the output.
 */
final class ThreePoleLadder extends TunedFilter {
  private final Signal cutoff = tuning("xCutoff");
  private final Signal resonance = tuning("xResonance");
  private final Signal distortion = call.signal("xDistortion");
  private final Control skip = call.control("iSkip=0");
  private double pole;
  private double opening;
  private double feedback;
  private double drivePerDistortion;
  private double entered;
  private double first;
  private double second;
  private double third;

  ThreePoleLadder(Call call) {
    super(call);
  }

  @Override
  public void init() {
    if (skip.get() == 0) {
      entered = 0;
      first = 0;
      second = 0;
      third = 0;
    }
  }

  @Override
  void design(int sample) {
    double ofNyquist = 2 * cutoff.at(sample) * (1 / instance.sampleRate());
    double rise = ((-2.7528 * ofNyquist + 3.0429) * ofNyquist + 1.718) * ofNyquist;
    pole = rise - 0.9984;
    opening = rise + (1 - 0.9984); // Not pole + 1, which loses digits at a low cutoff.at(sample).
    feedback =
        resonance.at(sample)
            * (((-2.7079 * opening + 10.963) * opening - 14.934) * opening + 8.4974);
    drivePerDistortion = 1.5 + 2 * feedback * (1 - ofNyquist);
  }

  @Override
  void filter(double[] in, double[] out, int from, int to) {
    double fullScale = instance.setup().fullScale();
    double gain = 0.5 * opening;
    double y0 = entered;
    double y1 = first;
    double y2 = second;
    double y3 = third;
    for (int i = from; i < to; i++) {
      double next0 = in[i] / fullScale - Numbers.tanh(feedback * y3);
      double next1 = gain * (next0 + y0) - pole * y1;
      double next2 = gain * (next1 + y1) - pole * y2;
      y3 = gain * (next2 + y2) - pole * y3;
      y2 = next2;
      y1 = next1;
      y0 = next0;
      out[i] = Numbers.tanh(y3 * (1 + distortion.at(i) * drivePerDistortion)) * fullScale;
    }
    entered = Numbers.flush(y0);
    first = Numbers.flush(y1);
    second = Numbers.flush(y2);
    third = Numbers.flush(y3);
  }
}
