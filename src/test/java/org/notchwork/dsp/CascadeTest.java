package org.notchwork.dsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntConsumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.notchwork.dsp.cascade.Cascade;
import org.notchwork.dsp.cascade.FirstOrderCascade;
import org.notchwork.dsp.cascade.SecondOrderCascade;

/** Holds the tuned cascades to the plain equations, during a sweep. */
class CascadeTest {
  private static final double RATE = 44100;
  private static final int PERIOD = 10;
  private static final int LENGTH = 6000; // Enough to get through the longest cascade.

  @Property(seed = "1", tries = 60)
  void firstOrderFollowsTheEquations(
      @ForAll @IntRange(min = 1, max = 160) int order,
      @ForAll @DoubleRange(min = 0, max = 30000) double hertz,
      @ForAll @DoubleRange(min = -0.99, max = 0.99) double gain) {
    assertThat(first(order, hertz, gain).decibels()).isLessThan(-200);
  }

  @Property(seed = "2", tries = 60)
  void secondOrderFollowsTheEquations(
      @ForAll @IntRange(min = 1, max = 40) int order,
      @ForAll @DoubleRange(min = 20, max = 5000) double hertz,
      @ForAll @DoubleRange(min = 0.1, max = 100) double q,
      @ForAll boolean linear,
      @ForAll @DoubleRange(min = 0.9, max = 2) double apart,
      @ForAll @DoubleRange(min = -0.95, max = 0.95) double gain) {
    assertThat(second(order, hertz, q, linear, apart, gain).decibels()).isLessThan(-140);
  }

  @ParameterizedTest
  @CsvSource({"4999, 0.001", "4999, 14037.5", "4999, 1e9", "64, 0", "7, -500"})
  void firstOrderFollowsThemAtTheExtremes(int order, double hertz) {
    assertThat(first(order, hertz, 0.9).decibels()).isLessThan(-180);
  }

  @ParameterizedTest
  @CsvSource({"2499, 100, true, 1", "2499, 100, false, 1.002", "8, 100, false, 0.33"})
  void secondOrderFollowsThemAtTheExtremes(int order, double hertz, boolean linear, double apart) {
    assertThat(second(order, hertz, 0.5, linear, apart, 0.9).decibels()).isLessThan(-140);
  }

  @ParameterizedTest
  @CsvSource({
    "1000, 3",
    "1000, 9.9",
    "1000, -30",
    "1000, 1e4",
    "1000, 1e9",
    "1000, 1e60",
    "NaN, 0.5",
    "Infinity, 0.5"
  })
  void firstOrderOverflowsOnTheSameSamples(double hertz, double gain) {
    first(8, hertz, gain).assertSameOverflow();
    first(100, hertz, gain).assertSameOverflow();
  }

  @ParameterizedTest
  @CsvSource({"1000, -0.1, 0.5", "0, 0, 0.5", "1000, 1, 5", "1000, 1, 1e9", "1000, NaN, 0.5"})
  void secondOrderOverflowsOnTheSameSamples(double hertz, double q, double gain) {
    second(8, hertz, q, true, 1, gain).assertSameOverflow();
  }

  @ParameterizedTest
  @CsvSource({
    "true, 9, 4, 2, 9",
    "true, 8, 0, 5, 8",
    "false, 2, 3, 8, 9",
    "true, 130, 100, 20, 200"
  })
  void stagesJoinTheRowWithTheirOwnState(boolean resume, int a, int b, int c, int d) {
    int[] orders = {a, b, c, d};
    FirstOrderCascade cascade = new FirstOrderCascade(RATE);
    cascade.tune(700, 0);
    PlainEquations plain = new PlainEquations(RATE, Math.max(a, d));
    plain.tuneFirstOrder(700, 0);
    IntConsumer setOrder = resume ? cascade::resumeOrder : cascade::setOrder;
    int[] now = {0};
    Outputs outputs =
        run(
            cascade,
            x -> plain.firstOrder(x) * Math.signum(now[0]),
            n -> {
              now[0] = orders[n * orders.length / LENGTH];
              setOrder.accept(now[0]);
              plain.useStages(now[0]);
            });
    assertThat(outputs.decibels()).isLessThan(-200);
  }

  @ParameterizedTest
  @CsvSource({"4, 4, 0.9", "6, 6, -0.9", "8, 8, 0.5", "8, 8, 3", "8, 6, 0.5", "5, 5, 0.5"})
  void twoTogetherGiveTheBitsThatEachGivesAlone(int order, int otherOrder, double gain) {
    double[] noise = new Random(1).doubles(LENGTH, -1, 1).toArray();
    double[] late = noise.clone();
    Arrays.fill(late, 0, LENGTH / 3, 0);
    double[][] outputs = new double[4][LENGTH];
    FirstOrderCascade[] cascades = new FirstOrderCascade[4];
    for (int i = 0; i < cascades.length; i++) {
      cascades[i] = new FirstOrderCascade(RATE);
      cascades[i].setOrder(i % 2 == 0 ? order : otherOrder);
      cascades[i].tune(i % 2 == 0 ? 700 : 1900, i % 2 == 0 ? gain : 0.7);
      cascades[i].process(late, outputs[i], 0, i % 2 * 50); // so that they tidy at different times
    }
    cascades[0].process(noise, outputs[0], 0, LENGTH);
    cascades[1].process(late, outputs[1], 0, LENGTH);
    cascades[2].processWith(noise, outputs[2], cascades[3], late, outputs[3], 0, LENGTH);
    assertThat(Arrays.mismatch(outputs[2], outputs[0])).isEqualTo(-1);
    assertThat(Arrays.mismatch(outputs[3], outputs[1])).isEqualTo(-1);
  }

  @Test
  void noStagesGiveSilence() {
    FirstOrderCascade cascade = new FirstOrderCascade(RATE);
    cascade.tune(1000, 0.5);
    assertThat(cascade.process(1)).isZero();
  }

  private static Outputs first(int order, double hertz, double gain) {
    FirstOrderCascade cascade = new FirstOrderCascade(RATE);
    cascade.setOrder(order);
    PlainEquations plain = new PlainEquations(RATE, order);
    return run(
        cascade,
        plain::firstOrder,
        n -> {
          cascade.tune(swept(hertz, n), gain);
          plain.tuneFirstOrder(swept(hertz, n), gain);
        });
  }

  private static Outputs second(
      int order, double hertz, double q, boolean linear, double apart, double gain) {
    SecondOrderCascade cascade = new SecondOrderCascade(RATE);
    cascade.setOrder(order);
    PlainEquations plain = new PlainEquations(RATE, order);
    return run(
        cascade,
        plain::secondOrder,
        n -> {
          cascade.tune(swept(hertz, n), q, linear, apart, gain);
          plain.tuneSecondOrder(swept(hertz, n), q, linear, apart, gain);
        });
  }

  private static double swept(double hertz, int sample) {
    return hertz * (1 + 1e-5 * sample);
  }

  private static Outputs run(Cascade cascade, DoubleUnaryOperator plain, IntConsumer tune) {
    double[] input = new Random(1).doubles(LENGTH, -1, 1).toArray();
    Outputs outputs = new Outputs(new double[LENGTH], new double[LENGTH]);
    for (int start = 0; start < LENGTH; start += PERIOD) {
      tune.accept(start);
      cascade.process(input, outputs.actual, start, start + PERIOD);
      for (int n = start; n < start + PERIOD; n++) {
        outputs.expected[n] = plain.applyAsDouble(input[n]);
      }
    }
    return outputs;
  }

  private record Outputs(double[] actual, double[] expected) {
    double decibels() {
      double peak = 0;
      double error = 0;
      for (int n = 0; n < LENGTH; n++) {
        peak = Math.max(peak, Math.abs(expected[n]));
        error = Math.max(error, Math.abs(expected[n] - actual[n]));
      }
      return 20 * Math.log10(error / peak);
    }

    void assertSameOverflow() {
      assertThat(expected[LENGTH - 1]).isNaN();
      assertThat(Arrays.mismatch(overflows(actual), overflows(expected))).isEqualTo(-1);
    }

    private static double[] overflows(double[] samples) {
      return Arrays.stream(samples).map(x -> Double.isFinite(x) ? 0 : x).toArray();
    }
  }
}
