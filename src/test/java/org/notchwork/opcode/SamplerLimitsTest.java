package org.notchwork.opcode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.notchwork.lang.source.Refusal;

/** The limits and faults of the opcodes that loop and cut up sound. */
class SamplerLimitsTest {
  @ParameterizedTest
  @ValueSource(strings = {"a1, k1 sndloop a1, 1, 1, 1e9, 0", "a1 bbcutm a1, 1e-9, 8, 4, 1, 1"})
  void refusesABufferPastTheLimit(String code) {
    assertThatThrownBy(() -> new Snippet(code, 0.02))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("at most 33554432");
  }

  @Test
  void refusesAWindowPastTheLimit() {
    assertThatThrownBy(() -> new Snippet("a1 paulstretch 2, 1e9, 3", 0.02))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("at most 1048576");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a1 lposcil3 1, 1, 9, 5, 1                                 | start before it ends
          a1 lposcil 1, 1, 0, 0, 9                                  | there is no table 9
          a1 flooper2 1, 1, 0, 1, 0.1, 1, 0, 0, 9                   | there is no table 9
          a1, a2 flooper2 1, 1, 0, 1, 0.1, 1                        | not as many outputs
          a1, a2 flooper 1, 1, 0, 0.005, 0, 3                       | not as many outputs
          a1 flooper 1, 1, 0, 0, 0, 3                               | a sample at least
          a1 flooper 1, 1, 0, 0.001, 0.002, 3                       | as long as its crossfade
          a1 flooper 1, 1, -1, 0.005, 0, 3                          | within the table
          a1 flooper 1, 1, 1e9, 1e9, 1e9, 3                         | within the table
          a1 paulstretch 2, -1, 3                                   | length is negative
          a1 paulstretch 2, 0.0022, 3                               | 17 samples is odd
          a1 paulstretch 2, 0.1, 9                                  | there is no table 9
          igoto end / a1 flooper 1, 1, 0, 0.005, 0, 3 / end:        | not initialised
          igoto end / a1 paulstretch 2, 0.1, 3 / end:               | not initialised
          a1, k1 sndloop a1, 1, 1, 0.1, 0.2                         | the crossfade from 0
          a1, k1 sndloop a1, 1, 1, 0, 0                             | a sample at least
          a1 bbcutm a1, 0, 8, 4, 1, 1                               | must be above 0
          a1 bbcutm a1, 2, 0, 4, 1, 1                               | must be above 0
          a1 bbcutm a1, 2, 8, 4, 1, -1                              | repeats must be at least 0
          a1 bbcutm a1, 4000, 8, 4, 1, 1, 0, 1                      | speed must be at least 1
          igoto end / a1 lposcil 1, 1, 0, 0 / end:                  | not initialised
          igoto end / a1 flooper2 1, 1, 0, 1, 0.1, 1 / end:         | not initialised
          igoto end / a1, k1 sndloop a1, 1, 1, 1, 0 / end:          | not initialised
          igoto end / a1 waveset a1, 2 / end:                       | not initialised
          igoto end / a1 bbcutm a1, 2, 8, 4, 1, 1 / end:            | not initialised
          """)
  void namesTheCauseOfAFault(String code, String message) {
    assertThat(new Snippet(code, 0.02).problems).singleElement().asString().contains(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a1 lposcil 1, -1, 0, 0, 3", "a1 flooper2 1, 500, 0, 0.01, 0, 3"})
  void aPlaceOutsideTheTableIsSilent(String code) {
    Snippet snippet = new Snippet(code, 0.1);
    assertThat(snippet.problems).isEmpty();
    assertThat(snippet.lastBlock).containsOnly(0);
  }

  @Test
  void theQueueOfWavesetGrowsWithoutLosingASample() {
    Snippet snippet = new Snippet("a2 oscili 1, 441 / a1 = waveset(a2, 1, 1e9) - a2 + 1", 132);
    assertThat(snippet.problems).isEmpty();
    assertThat(snippet.lastBlock).containsOnly(1);
  }
}
