package org.notchwork.opcode.filter;

import static org.notchwork.dsp.jit.Fused.mulAdd;
import static org.notchwork.unit.Numbers.cubicIn;

import java.util.Arrays;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * moogladder: Huovilainen's model, four stages y += g (tanh(x) - tanh(y)) in a feedback loop, run
 * twice per sample. Levels inside are in units of the transistors' thermal voltage. moogladder2 is
 * the same with a rough tanh.
 *
 * <p>Quirk, unclamped sweep: a negative resonance counts as 0 only when it is not a-rate. Quirk,
 * missed return: with both parameters at a-rate, a resonance that returns to the block's first
 * value is not noticed unless the cutoff moves too.
 */
final class TransistorLadder extends TunedFilter {
  private static final double THERMAL_VOLTAGE = 1.22070315;
  private static final int STAGES = 4;

  private final Signal cutoff = tuning("xCutoff");
  private final Signal resonance = tuning("xResonance");
  private final boolean rough;
  private final Control skip = call.control("iSkip=0");
  private final boolean bothSwept;
  private final double[] levels = new double[STAGES];
  private final double[] saturated = new double[STAGES];
  private double lastOutput;
  private double designedCutoff = Double.NaN;
  private double gain;
  private double feedback;

  private TransistorLadder(Call call, boolean rough) {
    super(call);
    this.rough = rough;
    bothSwept = cutoff.isAudio() && resonance.isAudio();
    if (bothSwept) {
      call.needsBlocks();
    }
  }

  static Form form(boolean rough) {
    return Form.of(call -> new TransistorLadder(call, rough));
  }

  @Override
  public void init() {
    if (skip.get() == 0) {
      Arrays.fill(levels, 0);
      Arrays.fill(saturated, 0);
      lastOutput = 0;
    }
  }

  @Override
  public void perform(int from, int to) {
    if (bothSwept) {
      designedCutoff = Double.NaN;
      forgetDesign();
    }
    super.perform(from, to);
  }

  @Override
  void design(int sample) {
    double asked = resonance.at(sample);
    if (bothSwept && cutoff.at(sample) == designedCutoff && asked == resonance.at(0)) {
      return;
    }
    designedCutoff = cutoff.at(sample);
    double f = designedCutoff / instance.sampleRate();
    double tuningCorrection = ((1.8730 * f + 0.4955) * f - 0.6490) * f + 0.9988;
    double resonanceCorrection = (-3.9364 * f + 1.8409) * f + 0.9968;
    gain = 1 - Math.exp(-Math.PI * f * tuningCorrection);
    feedback = 4 * (resonance.isAudio() ? asked : Math.max(asked, 0)) * resonanceCorrection;
  }

  @Override
  void filter(double[] in, double[] out, int from, int to) {
    double unit = THERMAL_VOLTAGE * instance.setup().fullScale();
    double y = lastOutput;
    for (int i = from; i < to; i++) {
      double x = in[i] / unit;
      y = step(mulAdd(-feedback, y, x));
      y = step(mulAdd(-feedback, y, x));
      out[i] = y * unit;
    }
    lastOutput = y;
    for (int stage = 0; stage < STAGES; stage++) {
      levels[stage] = Numbers.flush(levels[stage]);
      saturated[stage] = Numbers.flush(saturated[stage]);
    }
  }

  /** Returns the last stage's level half a step ago. */
  private double step(double input) {
    double before = levels[STAGES - 1];
    double drive = saturate(input);
    for (int stage = 0; stage < STAGES; stage++) {
      double level = mulAdd(gain, drive, mulAdd(-gain, saturated[stage], levels[stage]));
      levels[stage] = level;
      drive = saturate(level);
      saturated[stage] = drive;
    }
    return (levels[STAGES - 1] + before) * 0.5;
  }

  private double saturate(double x) {
    if (rough) {
      return roughTanh(x);
    }
    double square = x * x;
    return square < 1e-17 ? x : square < 0.1 ? x * tanhOverX(square) : Numbers.tanh(x);
  }

  /**
   * Chebyshev's interpolant in s = x², within 10⁻¹⁵ up to 0.1. Each stage waits for the one before,
   * so this has no division, and its terms are summed as a tree.
   */
  private static double tanhOverX(double s) {
    double low = cubicIn(s, 1, -0.3333333333331368, 0.13333333329199715, -0.053968250650976865);
    double high =
        cubicIn(
            s,
            0.021869357528263862,
            -0.00886041628081292,
            0.003558294531881782,
            -0.0012409473775039821);
    return mulAdd(s * s * (s * s), high, low);
  }

  /** Straight below 0.5, where it jumps to Lambert's fraction of seven terms, and flat from 4. */
  private static double roughTanh(double x) {
    double size = Math.abs(x);
    if (size < 0.5) {
      return x;
    }
    if (size >= 4) {
      return Math.signum(x);
    }
    double square = x * x;
    return x
        * (135135 + square * (17325 + square * (378 + square)))
        / (135135 + square * (62370 + square * (3150 + square * 28)));
  }
}
