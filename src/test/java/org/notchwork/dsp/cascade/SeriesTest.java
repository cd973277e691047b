package org.notchwork.dsp.cascade;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SeriesTest {
  @Test
  void theyAreWithinTwoUnitsOfTheLibrary() {
    double worst = 0;
    for (double x = -3; x < 3; x += 0.0001) {
      worst = Math.max(worst, Math.abs(Series.cos(x) - StrictMath.cos(x)));
      worst = Math.max(worst, Math.abs(Series.exp(x) / StrictMath.exp(x) - 1));
    }
    assertThat(worst).isLessThanOrEqualTo(2 * Math.ulp(1.0));
  }

  @Test
  void whatIsNoNumberStaysSo() {
    assertThat(Series.cos(Double.POSITIVE_INFINITY)).isNaN();
    assertThat(Series.exp(Double.NaN)).isNaN();
    assertThat(Series.exp(Double.NEGATIVE_INFINITY)).isZero();
  }
}
