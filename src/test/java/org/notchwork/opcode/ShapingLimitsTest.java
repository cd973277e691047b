package org.notchwork.opcode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.notchwork.lang.source.Refusal;

/** Filters, shapers, delays and mappings, where a render by Csound cannot be the judge. */
class ShapingLimitsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a1 atonex aIn, 500, 10001                       | at most 10000
          a1 resonx aIn, 500, 100, 1e30                   | at most 10000
          k1 delayk 1, 1e9                                | at most 33554432
          k1 vdel_k 1, 1, 1e300                           | at most 33554432
          k1 vdelayk 1, 1, 1e9                            | at most 33554432
          a1 vdelayx aIn, aIn, 1e9, 4                     | at most 33554432
          a1 vcomb aIn, 1, 1, 1e9                         | at most 33554432
          a1 nestedap aIn, 1, 1, 1e9, 0.5                 | at most 33554432
          """)
  void refusesWhatIsPastALimit(String code, String message) {
    assertThatThrownBy(() -> play(code)).isInstanceOf(Refusal.class).hasMessageContaining(message);
  }

  @Test
  void refusesChebyshevPolynomialsThatWouldOverflow() {
    assertThatThrownBy(() -> play("a1 chebyshevpoly aIn" + ", 1".repeat(801)))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("at most 800");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a1 resonx aIn, 500, 100, 2, 3                     | scaling must be 0, 1 or 2
          a1 rbjeq aIn, 500, 1, 1, 1, 14                    | mode must be from 0 to 13
          a1 vlowres aIn, 100, 1, 11, 1                     | at most 10, not 11
          a1 filter2 aIn, 0, 1, 0.5                         | 1 to 51 forward
          a1 filter2 aIn, 1, 51, 0.5                        | 0 to 50 feedback
          a1 filter2 aIn, 2, 1, 0.5                         | call for 3 coefficients, not 1
          igoto end / a1 filter2 aIn, 1, 0, 1 / end:        | not initialised
          igoto end / a1 nlfilt aIn, 0, 0, 0, 0, 1 / end:   | not initialised
          igoto end / a1 dam aIn, 1, 1, 1, 1, 1 / end:      | not initialised
          a1 powershape aIn, 2, 0                           | full scale must be positive
          k1 delayk 1, -1                                   | delay time is negative
          k1 vdel_k 1, -1, 1                                | delay time is negative
          k1 delayk 1, 1, 1                                 | not initialised
          k1 vdelayk 1, exp(1000), 1                        | not a finite number
          a1 vdelayxw aIn, aIn + exp(1000), 1, 4            | not a finite number
          a1 vdelayx aIn, aIn, -1, 4                        | at least one sample
          a1 valpass aIn, 1, 1, 0                           | at least one sample
          a1 delayr 0.01 / a1 deltapn aIn + 1000            | outside the line
          a1 nestedap aIn, 4, 1, 0.1, 0.5                   | must be 1, 2 or 3
          a1 nestedap aIn, 2, 1, 0.1, 0.5, 0.2, 0.5         | first more than the others
          a1 nestedap aIn, 2, 1, 0.1, 0.5, 0.05, 0.5, -0.09 | first more than the others
          k1 lag exp(1000), 1                               | not a finite number
          k1 linsegb 0, 2, 1, 1, 0                          | time 2 is earlier
          k1 linsegb 0, 0, 1, 1, 0                          | first time must be later than 0
          k1 transegr 0, 1, 1, 1, 1                         | a duration, a curve and a value
          k1 linlin 1, 0, 1, 2, 2                           | ends of the input's range
          kIn[][] init 2, 2 / kOut[] linlin kIn, 0, 1       | one dimension, not 2
          k1 bpf 1, 0, 0, 1                                 | both an x and a y
          igoto end / kX[] init 1 / end: / k1 bpf 1, kX, kX | at least one point
          k1 duserrnd 9                                     | no table 9
          """)
  void namesTheCauseOfAFault(String code, String message) {
    assertThat(play(code).problems).singleElement().asString().contains(message);
  }

  /** Csound crashes on the first two. On the last, it skips the rest of the period. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "a1 filter2 aIn, 1, 0, 2 / a1 = a1 - 2 * aIn",
        "a1, a2, a3, a4 mvclpf4 aIn, a(900), a(0.5) / a5, a6, a7, a8 mvclpf4 aIn, 900, 0.5"
            + " / a1 = a4 - a8",
        "a1 bpf aIn, 0, 0, 0.25, 3, 1, 0 / a1 = a1 - 3"
      })
  void worksWhereCsoundFails(String difference) {
    Snippet snippet = play(difference + " / a1 = a1 + 1");
    assertThat(snippet.problems).isEmpty();
    assertThat(snippet.lastBlock[9]).isCloseTo(1, within(1e-6));
  }

  private static Snippet play(String code) {
    return new Snippet("aIn = 0.25 / " + code, 0.05);
  }
}
