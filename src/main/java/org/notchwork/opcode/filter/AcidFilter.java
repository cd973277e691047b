package org.notchwork.opcode.filter;

import org.notchwork.unit.Call;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * tbvcf: three leaky integrators in series, stepped by Euler's method. The last one's level y is
 * fed back to the first as q y / (1 + asymmetry exp(-3 y)), and to the second as a cube.
 *
 * <p>Quirk, kept by default: iSkip is 1 unless it is given.
 */
final class AcidFilter extends TunedFilter {
  private static final double STEP = 0.001;

  private final Signal cutoff = tuning("xCutoff");
  private final Signal resonance = tuning("xResonance");
  private final Signal distortion = tuning("kDistortion");
  private final Control asymmetry = call.control("kAsymmetry");
  private final Control skip = call.control("iSkip=1");
  private double speed;
  private double feedback;
  private double outputGain;
  private double first;
  private double second;
  private double third;

  AcidFilter(Call call) {
    super(call);
  }

  @Override
  public void init() {
    if (skip.get() == 0) {
      first = 0;
      second = 0;
      third = 0;
    }
  }

  @Override
  void design(int sample) {
    double tamed = resonance.at(sample) / (1 + Math.sqrt(distortion.at(sample)));
    double pitch = Math.pow(cutoff.at(sample) * 260 / (1 + 0.5 * tamed), 0.58);
    feedback = tamed * pitch * pitch * 0.0005;
    speed = pitch * (44100.0 / 8) / instance.sampleRate();
    outputGain = speed * STEP * (1 + tamed) * 3.2;
  }

  @Override
  void filter(double[] in, double[] out, int from, int to) {
    double lean = asymmetry.get();
    double drive = 100 * distortion.at(from);
    double pull = STEP * speed;
    double y1 = first;
    double y2 = second;
    double y3 = third;
    for (int i = from; i < to; i++) {
      y1 = y1 + pull * (in[i] - y1) - STEP * feedback * y3 / (1 + Math.exp(-3 * y3) * lean);
      y2 = y2 - pull * y2 + STEP * drive * (y2 - 8 * y3 * y3 * y3) + pull * y1;
      y3 = y3 - pull * y3 + pull * y2;
      out[i] = y3 * outputGain;
    }
    first = Numbers.flush(y1);
    second = Numbers.flush(y2);
    third = Numbers.flush(y3);
  }
}
