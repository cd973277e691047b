package org.notchwork.unit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class NumbersTest {
  @Test
  void powersOfTwoAreExactIfWholeAndOtherwiseWithinOneUnit() {
    for (int whole = -1100; whole <= 1100; whole++) {
      assertThat(Numbers.power(2, whole)).isEqualTo(Math.scalb(1.0, whole));
    }
    for (double x = -20; x < 20; x += 0.00731) {
      double exact = StrictMath.pow(2, x);
      assertThat(Numbers.power(2, x)).isBetween(Math.nextDown(exact), Math.nextUp(exact));
    }
  }

  @Test
  void theRemainderIsExact() {
    double[] edges = {0.1, 0.3, 3, 1e15, 1e300, 1e-310, Double.MAX_VALUE, Double.POSITIVE_INFINITY};
    for (double divisor : edges) {
      for (double edge : edges) {
        for (int times = -30; times <= 30; times++) {
          double near = edge * times;
          for (double dividend : new double[] {near, Math.nextDown(near), Math.nextUp(near)}) {
            assertThat((Double) Numbers.modulo(dividend, -divisor))
                .as("%s by %s", dividend, divisor)
                .isEqualTo((Double) (dividend % divisor));
          }
        }
      }
    }
  }

  @Test
  void theQuickTangentsAreWithinAFewUnitsInTheLastPlace() {
    for (double x = -3; x < 3; x += 0.000731) {
      double tan = StrictMath.tan(x);
      double tanh = StrictMath.tanh(x);
      assertThat(Numbers.tan(x)).as("tan %s", x).isCloseTo(tan, within(8 * Math.ulp(tan)));
      assertThat(Numbers.tanh(x)).as("tanh %s", x).isCloseTo(tanh, within(8 * Math.ulp(tanh)));
    }
  }
}
