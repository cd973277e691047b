package org.notchwork.opcode.filter;

import static org.notchwork.dsp.jit.Fused.mulAdd;

import java.util.Arrays;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * moogvcf and moogvcf2: four stages y[n] = (p + 1) (x[n] + x[n-1]) / 2 - p y[n-1] in a feedback
 * loop, the last softened by y - y^3 / 6.
 */
final class CubicLadder extends TunedFilter {
  private final Signal cutoff = tuning("xCutoff");
  private final Signal resonance = tuning("xResonance");
  private final Control scaleArgument;
  private final Control skip;

  /** The last input of the ladder, then the last output of each stage. */
  private final double[] rungs = new double[5];

  private double scale;
  private double inputGain;
  private double pole;
  private double feedback;

  private CubicLadder(Call call, int defaultScale) {
    super(call);
    scaleArgument = call.control("iScale=" + defaultScale);
    skip = call.control("iSkip=0");
  }

  /** A scale of 0 stands for 0dbfs, by which the input is then divided twice. */
  static Form form(int defaultScale) {
    return Form.of(call -> new CubicLadder(call, defaultScale));
  }

  @Override
  public void init() {
    double fullScale = instance.setup().fullScale();
    scale = fullScale * (scaleArgument.get() == 0 ? fullScale : scaleArgument.get());
    inputGain = 1 / scale;
    if (skip.get() == 0) {
      Arrays.fill(rungs, 0);
    }
  }

  @Override
  void design(int sample) {
    double ofNyquist = 2 * cutoff.at(sample) / instance.sampleRate();
    pole = 3.6 * ofNyquist - 1.6 * ofNyquist * ofNyquist - 1;
    feedback = resonance.at(sample) * Math.exp((1 - (pole + 1) * 0.5) * 1.386249);
  }

  @Override
  void filter(double[] in, double[] out, int from, int to) {
    double gain = (pole + 1) * 0.5;
    double x = rungs[0];
    double y1 = rungs[1];
    double y2 = rungs[2];
    double y3 = rungs[3];
    double y4 = rungs[4];
    for (int i = from; i < to; i++) {
      // Each last argument is known a sample earlier, which shortens the feedback's path.
      double entering = mulAdd(-feedback, y4, in[i] * inputGain);
      double next1 = mulAdd(gain, entering, gain * x - pole * y1);
      double next2 = mulAdd(gain, next1, gain * y1 - pole * y2);
      double next3 = mulAdd(gain, next2, gain * y2 - pole * y3);
      double hard = mulAdd(gain, next3, gain * y3 - pole * y4);
      y4 = mulAdd(hard * hard, hard * (-1.0 / 6), hard);
      y3 = next3;
      y2 = next2;
      y1 = next1;
      x = entering;
      out[i] = y4 * scale;
    }
    rungs[0] = Numbers.flush(x);
    rungs[1] = Numbers.flush(y1);
    rungs[2] = Numbers.flush(y2);
    rungs[3] = Numbers.flush(y3);
    rungs[4] = Numbers.flush(y4);
  }
}
