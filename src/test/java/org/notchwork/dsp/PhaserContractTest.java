package org.notchwork.dsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.notchwork.testing.Allocation;

/** What someone who embeds either phaser may rely on. */
class PhaserContractTest {
  enum Kind {
    FIRST,
    LONG_FIRST,
    SECOND;

    Phaser make() {
      Phaser phaser =
          this == SECOND ? new Phaser2(44100, 3) : new Phaser1(44100, this == FIRST ? 7 : 133);
      phaser.setFrequency(5000);
      phaser.setFeedback(this == LONG_FIRST ? 1e-4 : 0.4); // so that its tail dies as soon
      return phaser;
    }
  }

  /** Two bursts of noise, each followed by enough silence for the tail to die. */
  private static double[] bursts() {
    Random random = new Random(3);
    double[] input = new double[40_000];
    Arrays.setAll(input, n -> n % 20_000 < 300 ? random.nextFloat() - 0.5f : 0);
    return input;
  }

  private static double[] bySample(Phaser phaser, double[] input) {
    return Arrays.stream(input).map(phaser::process).toArray();
  }

  @Test
  void theDocumentedGlideTamesPhaser2sSteps() {
    assertThat(peakWhenFrequencyMoves(1)).isGreaterThan(50);
    assertThat(peakWhenFrequencyMoves(1 / (0.1 * 48000))).isLessThan(1);
  }

  private static double peakWhenFrequencyMoves(double shareOfTheWay) {
    Phaser2 phaser = new Phaser2(48000, 4);
    phaser.setFeedback(0.9);
    double hertz = 200;
    double peak = 0;
    for (int n = 0; n < 96000; n++) {
      hertz *= Math.pow((n / 4800 % 2 == 0 ? 200 : 4000) / hertz, shareOfTheWay);
      double dry = 0.3 * Math.sin(2 * Math.PI * 220 * n / 48000);
      peak = Math.max(peak, Math.abs(phaser.process(dry, hertz)));
    }
    return peak;
  }

  @ParameterizedTest
  @EnumSource
  void anySplitInPlaceEqualsSampleBySample(Kind kind) {
    double[] samples = bursts();
    Phaser phaser = kind.make();
    Random random = new Random(4);
    for (int from = 0; from < samples.length; ) {
      int to = Math.min(samples.length, from + random.nextInt(300));
      phaser.process(samples, samples, from, to);
      from = to;
    }
    assertThat(Arrays.mismatch(samples, bySample(kind.make(), bursts()))).isEqualTo(-1);
  }

  @ParameterizedTest
  @EnumSource
  void floatsAreTheRoundedDoubles(Kind kind) {
    double[] input = bursts();
    double[] wet = bySample(kind.make(), input);
    float[] samples = new float[input.length];
    float[] expected = new float[input.length];
    for (int n = 0; n < input.length; n++) {
      samples[n] = (float) input[n];
      expected[n] = (float) wet[n];
    }
    kind.make().process(samples, samples, 0, samples.length);
    assertThat(Arrays.mismatch(samples, expected)).isEqualTo(-1);
  }

  @ParameterizedTest
  @EnumSource
  void aModulatorOutOfRangeIsHeldAtTheEnds(Kind kind) {
    double[] hertz = {700, -50, Double.NaN, 300, 1e9, Double.NEGATIVE_INFINITY, 4000, Double.NaN};
    double[] held = {700, 0, 0, 300, 22050, 0, 4000, 4000};
    double[] input = Arrays.copyOf(bursts(), hertz.length);
    double[] wet = new double[input.length];
    kind.make().process(input, hertz, wet, 0, wet.length);
    Phaser bySetter = kind.make();
    for (int n = 0; n < wet.length; n++) {
      bySetter.setFrequency(held[n]);
      assertThat(wet[n]).isFinite().isEqualTo(bySetter.process(input[n]));
    }
  }

  @ParameterizedTest
  @EnumSource
  void resetEqualsNew(Kind kind) {
    Phaser used = kind.make();
    bySample(used, Arrays.copyOf(bursts(), 77));
    used.reset();
    assertThat(bySample(used, bursts())).isEqualTo(bySample(kind.make(), bursts()));
  }

  @ParameterizedTest
  @EnumSource
  void aTailEndsInZerosWithoutPassingThroughSubnormals(Kind kind) {
    double[] wet = bySample(kind.make(), bursts());
    assertThat(Arrays.stream(wet).filter(x -> x != 0 && Math.abs(x) < Double.MIN_NORMAL)).isEmpty();
    assertThat(wet[wet.length - 1]).isZero();
  }

  @ParameterizedTest
  @EnumSource
  void inputThatIsNotFiniteCountsAsZero(Kind kind) {
    double[] input = bursts();
    input[400] = Double.NaN;
    input[500] = Double.NEGATIVE_INFINITY;
    kind.make().process(input, input, 0, input.length);
    assertThat(input).isEqualTo(bySample(kind.make(), bursts()));
  }

  @ParameterizedTest
  @EnumSource
  void processingAllocatesNothing(Kind kind) {
    Phaser phaser = kind.make();
    double[] input = bursts();
    double[] output = new double[input.length];
    int[] hertz = {1000};
    long least =
        Allocation.bytesOf(
            () -> {
              phaser.setFrequency(hertz[0]++);
              phaser.process(input, output, 0, input.length);
            });
    assertThat(least).isZero();
  }

  @ParameterizedTest
  @EnumSource
  void theSettersMeanWhatCsoundsArgumentsDo(Phaser2.Spacing spacing) {
    Phaser2 phaser = new Phaser2(44100, 5);
    phaser.setFrequency(300);
    phaser.setQ(0.7);
    phaser.setSpacing(spacing);
    phaser.setSeparation(1.6);
    phaser.setFeedback(-0.4);
    PlainEquations plain = new PlainEquations(44100, 5);
    plain.tuneSecondOrder(300, 0.7, spacing == Phaser2.Spacing.LINEAR, 1.6, -0.4);
    for (double sample : Arrays.copyOf(bursts(), 2000)) {
      assertThat(phaser.process(sample)).isCloseTo(plain.secondOrder(sample), within(1e-10));
    }
  }

  @Test
  void refusalsGiveTheRange() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Phaser1(44100, 5000))
        .withMessageContaining("from 1 to 4999");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Phaser2(44100, 0))
        .withMessageContaining("from 1 to 2499");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Phaser2(44100, 2).setQ(Double.NaN))
        .withMessageContaining("above 0");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Phaser2(44100, 2).setSeparation(1001))
        .withMessageContaining("from 0 to 1000");
  }
}
