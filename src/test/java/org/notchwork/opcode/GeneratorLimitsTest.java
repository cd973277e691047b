package org.notchwork.opcode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.notchwork.lang.source.Refusal;

/** The limits, faults, tails and clock seeds of the envelope, random and synthesis opcodes. */
class GeneratorLimitsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a1 pluck 1, 100, 0.001, 0, 1                              | at most 2097152
          a1 grain 1, 100, 100, 0, 0, 0.1, 1, 1, 1e9                | at most 33554432
          a1 barmodel 1, 1, 1e-9, 0, 0, 1, 0.5, 1, 0.1              | at most 100000
          a1 fof 1, 8000, 500, 0, 0, 0, 9, 0, 1e9, 1, 1, 99         | at most 10000 bursts
          a1 phasorbnk 1, 0, 1e9                                    | at most 33554432
          """)
  void refusesWhatIsPastALimit(String code, String message) {
    assertThatThrownBy(() -> new Snippet(code, 2))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a1 expon 1, 1, 0                                          | cannot reach or cross 0
          a1 expseg 1, 1, -1                                        | cannot reach or cross 0
          a1 linseg 0, 1, 1, 1                                      | a duration and a value
          a1 transeg 0, 1, 1, 1, 1                                  | a curve and a value
          a1 linenr 1, 0.1, 0.001, 0                                | must be above 0
          a1 envlpx 1, 0.1, 1, 0.1, 2, 1, 0.1                       | must not be 0
          a1 envlpx 1, 0.1, 1, 0.1, 1, 0.5, 0.1, 2                  | from -0.95 to 0.95
          igoto end / a1 linseg 0, 1, 1 / end:                      | not initialised
          igoto end / a1 rnd31 1, 0 / end:                          | not initialised
          igoto end / a1 pluck 1, 100, 100, 0, 1 / end:             | not initialised
          igoto end / a1 loscil 1, 1, 1 / end:                      | not initialised
          a1 pinkish 1, 1                                           | a-rate input
          a1 pluck 1, 100, 100, 0, 7                                | from 1 to 6
          a1 pluck 1, 100, 100, 0, 2, 0.5                           | stretch must be at least 1
          a1 pluck 1, 100, 100, 0, 3, 2                             | roughness must be from 0 to 1
          a1 pluck 1, 100, 100, 0, 5, 0.6, 0.6                      | add up to at most 1
          a1 pluck 1, 9000, 100, 0, 1                               | above the sample rate
          a1 pluck 1, -100, 100, 0, 1                               | frequency is negative
          a1 fof 1, 400, 500, 0, 0, 0, 0.02, 0, 2, 1, 1, 9          | more than 2 bursts
          a1 fof 1, 400, 500, 0, 0, 0, 0.02, 0, 0, 1, 1, 9          | overlaps must be at least 1
          a1 fof 1, 400, 500, 0, 0, 1e9, 0.02, 0, 9, 1, 1, 9        | rise time is too long
          a1 grain 1, 100, 100, 0, 0, 0, 1, 1, 1                    | more than 0
          a1 grain 1, 100, 100, 0, 0, 0.00001, 1, 1, 1              | at least one sample
          a1 grain 1, 100, 100, 0, 0, 0.1, 1, 3, 1                  | power of two
          a1 barmodel 4, 1, 9, 0, 0, 1, 0.5, 1, 0.1                 | 3 (free)
          a1 barmodel 1, 1, 0, 0, 0, 1, 0.5, 1, 0.1                 | needs some stiffness
          a1 loscil 1, 1, 1, 1, 1, 5, 99                            | within frames 0 to 16
          a1 loscil 1, 1, 1, 1, 4                                   | mode must be at most 3
          a1, a2 loscil 1, 1, 1, 1                                  | as many outputs
          a1 phasorbnk 1, 4, 4                                      | no phasor 4 in a bank of 4
          k1 phasorbnk 1, -1, 0                                     | no phasor -1 in a bank of 2
          a1 adsynt 1, 100, 1, 3, 2, 17                             | room for 1 to 16 partials
          a1 adsynt 1, 100, 1, 3, 2, -1                             | room for 1 to 16 partials
          a1 adsynt 1, 100, 3, 1, 1, 4                              | power of two
          a1 wterrain 1, 100, 0, 0, 1, 1, 1, 9                      | no table 9
          a1, a2 crosspm 1, 1, 1, 1, 100, 9, 1                      | no table 9
          a1 squinewave a1, a1, a1, 0, 81                           | from 4 to sr/100
          igoto end / a1 phasorbnk 1, 0, 2 / end:                   | not initialised
          igoto end / a1 adsynt 1, 9, 1, 1, 1, 4 / end:             | not initialised
          igoto end / a1 wterrain 1, 9, 0, 0, 1, 1, 1, 1 / end:     | not initialised
          igoto end / a1, a2 crosspm 1, 1, 1, 1, 9, 1, 1 / end:     | not initialised
          igoto end / a1 squinewave a1, a1, a1 / end:               | not initialised
          igoto end / a1 gendy 1, 0, 0, 1, 1, 9, 9, 1, 1 / end:     | not initialised
          igoto end / k1 gendyc 1, 0, 0, 1, 1, 9, 9, 1, 1 / end:    | not initialised
          """)
  void namesTheCauseOfAFault(String code, String message) {
    assertThat(new Snippet(code, 0.02).problems).singleElement().asString().contains(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a1 expon 1, 0.001, 0.1",
        "a1 expseg 1, 0.001, 0.1",
        "a1 envlpx 1, 0, 0.001, 0.001, 1, 1, 0.1",
        "a1, a2, a3 planet 1, 1, 0, 1, 0, 0, 0, 0, 0, 0.5, 1000",
        "a1 pluck 1, 4000, 4000, 0, 5, 0.3, 0.4",
        "a1 barmodel 1, 1, 50, 0, 0, 0.002, 0.5, 100, 0.3"
      })
  void aTailEndsInZerosAndNotInSubnormals(String code) {
    assertThat(new Snippet(code, 3).lastBlock).containsOnly(0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "seed 0 / a1 unirand 1",
        "seed 0 / a1 random 0, 1",
        "seed 0 / a1 noise 1, 0",
        "a1 rand 1, 2, 1",
        "a1 rnd31 1, 0",
        "a1 pinkish 1"
      })
  void aSeedFromTheClockDiffersFromRunToRun(String code) {
    assertThat(new Snippet(code, 0.01).lastBlock).isNotEqualTo(new Snippet(code, 0.01).lastBlock);
  }
}
