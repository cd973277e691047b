package org.notchwork.opcode.physical;

import org.notchwork.opcode.physical.Operator.Setting;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;

/**
 * fmvoice: three carriers, on the harmonics nearest to a phoneme's formants, and one modulator.
 * Each further 32 of the vowel, up to 128, go through the phonemes again with higher formants. The
 * tilt, from 0 to 127, sets a level G on an operator's scale. Here no operator has A in it:
 *
 * <pre>
 * m = G·four     y = 0.264·(G·one(m) + A²·two(1.1·m) + A³·three(1.1·m))
 * </pre>
 *
 * <p>Quirk: the first carrier does not follow the amplitude. The vibrato stays at its table's first
 * point, and so only detunes. The modulator is tuned a sample late, and first moves by A4 points.
 */
final class FmVoice extends FourOperators {
  private static final Setting CARRIER = new Setting(1, 99, 0.05, 0.05, 1);
  private static final Patch PATCH =
      new Patch(0, 0.33 * 0.8, CARRIER, CARRIER, CARRIER, new Setting(1, 99, 0.001, 0.01, 1));
  private static final int RANGE = 128;
  private static final double[] FORMANT_SCALES = {0.9, 1, 1.1, 1.2};

  /** Perry Cook's first three formants of 32 phonemes, in hertz. */
  private static final int[][] FORMANTS = {
    {273, 2086, 2754}, {385, 2056, 2587}, {515, 1805, 2526}, {773, 1676, 2380},
    {770, 1153, 2450}, {637, 895, 2556}, {637, 895, 2556}, {561, 1084, 2541},
    {515, 1031, 2572}, {349, 918, 2350}, {394, 1297, 1441}, {462, 1200, 2500},
    {265, 1176, 2352}, {204, 1570, 2481}, {204, 1570, 2481}, {204, 1570, 2481},
    {1000, 2800, 7425}, {0, 2000, 5257}, {100, 4000, 5500}, {2693, 4000, 6123},
    {1000, 2800, 7425}, {273, 2086, 2754}, {349, 918, 2350}, {770, 1153, 2450},
    {2000, 5257, 7171}, {100, 4000, 5500}, {2693, 4000, 6123}, {2693, 4000, 6123},
    {2000, 5257, 7171}, {100, 4000, 5500}, {2693, 4000, 6123}, {2693, 4000, 6123},
  };

  FmVoice(Call call) {
    super(call, PATCH, "kVowel", "kTilt", true);
  }

  @Override
  public void init() {
    super.init();
    four.setStep(instance.setup().tuning());
  }

  @Override
  void play(int from, int to, double gain) {
    int vowel = (int) first.get();
    int tilt = (int) (second.get() * 100 / RANGE);
    if (vowel < 0 || tilt < 0 || second.get() >= RANGE) {
      throw new Fault("the vowel and the tilt must be from 0 to " + (RANGE - 1));
    }
    double scale = vowel < RANGE ? FORMANT_SCALES[vowel / FORMANTS.length] : 0;
    int[] formants = FORMANTS[vowel % FORMANTS.length];
    for (int k = 0; k < formants.length; k++) {
      operators[k].setRatio(Numbers.truncate(scale * formants[k] / frequency.get() + 0.5));
    }
    double level = Operator.gainOf(tilt);
    one.beginBlock(level);
    two.beginBlock(loudness() * loudness());
    three.beginBlock(loudness() * loudness() * loudness());
    four.beginBlock(level);
    vibrato.setStep(0);
    double cycles = (1 + vibrato.next() * vibratoDepth.get() * 0.1) * frequency.get() * sampleTime;
    for (int i = from; i < to; i++) {
      double m = four.next();
      tune(cycles);
      out[i] = gain * (one.next(m) + two.next(1.1 * m) + three.next(1.1 * m));
    }
  }
}
