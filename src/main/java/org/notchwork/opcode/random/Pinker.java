package org.notchwork.opcode.random;

import org.notchwork.toolkit.random.RandomSources;
import org.notchwork.unit.Call;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Signal;

/**
 * pinker: Stefan Stenzel's pink noise, from the bits b[n] of a 32-bit shift register.
 *
 * <pre>
 * y[n] = Σ octave_k[n] + Σ w_j·(2·b[n−j] − 1)/16            k and j from 0 to 11
 * </pre>
 *
 * <p>Octave k is one-bit noise, interpolated: every 2^(k+1) samples the register's top bit says
 * whether it now crosses to its other level, 1/8 away, in a straight line. The octaves take turns,
 * by the lowest set bit of n. The sum over j corrects the top of the spectrum.
 *
 * <p>Quirk: the octaves and the first six terms of the correction are rounded to 2⁻¹⁵, and the rest
 * is added in single precision.
 */
final class Pinker extends Opcode {
  private static final int OCTAVES = 12;
  private static final int FEEDBACK_TAPS = 0x46000001;
  private static final int FIRST_SEED = 0x5EED41F5;
  private static final float UNIT = 0x1p-15f;

  /** The correction for each pattern of the six newest bits, in units, and of the six before. */
  private static final int[] NEWER = new int[64];

  private static final float[] OLDER = new float[64];

  static {
    for (int bits = 0; bits < NEWER.length; bits++) {
      double newer = weighed(bits, 1.190566, 0.162580, 0.002208, 0.025475, -0.001522, 0.007322);
      NEWER[bits] = (int) Math.rint(newer / UNIT);
      OLDER[bits] =
          (float) weighed(bits, 0.001774, 0.004529, -0.001561, 0.000776, -0.000486, 0.002017);
    }
  }

  private final Signal out = call.signalOut("aOut");
  private final RandomSources sources = call.atInit(RandomSources.KEY);

  /** In units a sample, for each octave. The last place is for the turns that are nobody's. */
  private final int[] slopes = new int[OCTAVES + 1];

  /** The slope that would take each octave to its other level. */
  private final int[] crossings = new int[OCTAVES + 1];

  private int register;
  private int time;
  private int level;
  private int slope;

  Pinker(Call call) {
    super(call);
  }

  private static double weighed(int bits, double... weights) {
    double sum = 0;
    for (int j = 0; j < weights.length; j++) {
      sum += ((bits >> j & 1) == 0 ? -weights[j] : weights[j]) / 16;
    }
    return sum;
  }

  @Override
  public void init() {
    register = FIRST_SEED + sources.pinkerCount++;
    time = 0;
    level = 0;
    slope = 0;
    for (int k = 0; k < OCTAVES; k++) {
      // The octaves start in pairs: two high, two low, and so on.
      crossings[k] = (k % 4 < 2 ? -1 : 1) << (OCTAVES - 1 - k);
      slopes[k] = 0;
    }
  }

  @Override
  public void perform(int from, int to) {
    double[] samples = out.samples();
    double fullScale = instance.setup().fullScale();
    int ksmps = instance.ksmps();
    for (int start = from - lateBy(from); start < to; start += ksmps) {
      for (int i = Math.max(from, start); i < Math.min(to, start + ksmps); i++) {
        samples[i] = next() * fullScale;
      }
      // Quirk: under a local ksmps, a global block's worth is drawn all the same.
      for (int i = ksmps; i < instance.setup().ksmps() && start + ksmps <= to; i++) {
        next();
      }
    }
  }

  private float next() {
    int top = register >> 31;
    register = register << 1 ^ top & FEEDBACK_TAPS;
    float value = (level + NEWER[register & 63]) * UNIT + OLDER[register >> 6 & 63];
    int k = Integer.numberOfTrailingZeros(time++ | 1 << OCTAVES);
    int taken = crossings[k] & top;
    crossings[k] -= 2 * taken;
    slope += taken - slopes[k];
    slopes[k] = taken;
    level += slope;
    return value;
  }
}
