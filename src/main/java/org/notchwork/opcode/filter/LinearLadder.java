package org.notchwork.opcode.filter;

import java.util.Arrays;
import org.notchwork.unit.Call;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * vclpf: four low-pass stages y = G x + s, then s = G x + (1 - 2 G) y, where G = g / (1 + g) and g
 * = tan(pi f / sr). The last is fed back with no delay, times 4 at a resonance of 1.
 *
 * <p>Quirk, deaf in place: an input that is also the output reaches the stages already filtered.
 */
final class LinearLadder extends TunedFilter {
  private final Signal cutoff = tuning("xCutoff");
  private final Signal resonance = call.signal("xResonance");
  private final Control skip = call.control("iSkip=0");
  private final double[] held = new double[4];
  private double gain;

  LinearLadder(Call call) {
    super(call);
  }

  @Override
  public void init() {
    if (skip.get() == 0) {
      Arrays.fill(held, 0);
    }
  }

  @Override
  void design(int sample) {
    double warped = Numbers.tan(0.5 * cutoff.at(sample) * radiansPerHertz());
    gain = warped / (1 + warped);
  }

  @Override
  void filter(double[] in, double[] out, int from, int to) {
    double g = gain;
    double endToEnd = g * g * g * g;
    double[] s = held;
    for (int i = from; i < to; i++) {
      double feedback = resonance.at(i) <= 1 ? 4 * Math.max(resonance.at(i), 0) : 4;
      double last =
          (endToEnd * in[i] + ((s[0] * g + s[1]) * g + s[2]) * g + s[3])
              / (1 + feedback * endToEnd);
      out[i] = last;
      double x = in[i] - feedback * last;
      for (int stage = 0; stage < s.length; stage++) {
        double y = stage == s.length - 1 ? last : g * x + s[stage];
        s[stage] = Numbers.flush(g * x + (1 - 2 * g) * y);
        x = y;
      }
    }
  }
}
