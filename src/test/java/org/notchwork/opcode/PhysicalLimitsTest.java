package org.notchwork.opcode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.notchwork.lang.source.Refusal;

/** The limits, faults and tails of the waveguides, mallets and four-operator voices. */
class PhysicalLimitsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "a1 wgclar 1, 100, 0, 0, 0, 0, 0, 0, 1, 1e-9",
        "a1 wgbow 1, 1e-9, 3, 0.1, 0, 0",
        "a1 wgpluck2 0.5, 1, 1e-9, 0.5, 0.5",
        "a1 wgpluck 1e-9, 1, 0.5, 0.5, 0, 0, a1"
      })
  void refusesAStringOrBoreThatIsTooLong(String code) {
    assertThatThrownBy(() -> new Snippet(code, 0.1))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("at most 33554432");
  }

  /** Csound hangs, crashes or reads stray memory on most of these. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a1 wgclar 1, 0, 0, 0, 0, 0, 0, 0, 1, 50                   | must be above 0
          a1 wgflute 1, -100, 0.3, 0, 0, 0, 0, 0                    | must be above 0
          a1 wgflute 1, 9000, 0.3, 0, 0, 0, 0, 0                    | below the sample rate
          a1 wgbow 1, 100, 3, 0.1, 0, 0, 1, -1                      | not initialised
          a1 wgbow 1, 100, 3, 0.1, 0, 0, 9                          | no table 9
          a1 wgbrass 1, 40, 0.4, 0, 0, 0, 1, 50                     | below the lowest
          k1 = 100 / a1 wgbrass 1, k1, 0.4, 0, 0, 0                 | taken to be 50 Hz
          a1 wgpluck2 0.5, 1, 0, 0.5, 0.5                           | must be above 0
          a1 wgpluck2 0.5, 1, 9000, 0.5, 0.5                        | below the sample rate
          a1 wgpluck2 0.5, 1, 100, 2, 0.5                           | pickup must be from 0 to 1
          a1 repluck 0.5, 1, 100, 0.5, 1, a1                        | reflection must be above 0
          a1 wgpluck 3000, 1, 0.5, 0.5, 0, 0, a1                    | a quarter of the sample rate
          a1 wgpluck 100, 1, 0.5, 2, 0, 0, a1                       | pluck must be from 0 to 1
          a1 wguide2 a1, a1, 100, 900, 900, 0, 0                    | both frequencies
          a1 scantable 1, 100, 1, 2, 2, 2, 3                        | the same length
          a1 scantable 1, -900, 1, 2, 2, 2, 2                       | from 0 to the sample rate
          a1 fmrhode 1, 100, 1, 1, 0, 0, 1, 1, 9, 1, 1              | no table 9
          a1 fmvoice 1, 100, -1, 0, 0, 0                            | from 0 to 127
          a1 fmvoice 1, 100, 0, 128, 0, 0                           | from 0 to 127
          a1 shaker 1, 100, 0, 0.9, 1                               | at least one bean
          a1 marimba 1, 100, 0.5, 0.5, 9, 0, 0, 1, 0                | no table 9
          igoto end / a1 fmbell 1, 100, 1, 1, 0, 0 / end:           | not initialised
          igoto end / a1 vibes 1, 99, 1, 1, 1, 0, 0, 1, 0 / end:    | not initialised
          igoto end / a1 wguide1 a1, 100, 900, 0 / end:             | not initialised
          igoto end / a1 wgpluck2 0.5, 1, 100, 0.5, 0.5 / end:      | not initialised
          igoto end / a1 wgpluck 99, 1, 0, 0, 0, 0, a1 / end:       | not initialised
          igoto end / a1 scantable 1, 99, 1, 2, 2, 2, 2 / end:      | not initialised
          """)
  void saysOnceWhatIsWrong(String code, String message) {
    assertThat(new Snippet(code, 0.1).problems).singleElement().asString().contains(message);
  }

  /** Without a flush these would be subnormal, and slow, by now. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "a2 mpulse 1, 0 / a1 wguide1 a2, 2000, 900, 0.6",
        "a2 mpulse 1, 0 / a1 wguide2 a2, 2000, 1500, 900, 900, 0.2, 0.2",
        "a2 = 0 / a1 wgpluck 1000, 1, 0.3, 0.5, 20, 20, a2",
        "a1 shaker 1, 1000, 8, 0.9, 0",
        "a1 wgclar 0.5, 2000, 0, 3.9, 0.01, 0.1, 0, 0"
      })
  void aTailEndsInSilence(String code) {
    Snippet played = new Snippet(code, 4);
    assertThat(played.problems).isEmpty();
    for (double sample : played.lastBlock) {
      assertThat(Math.abs(sample)).isZero();
    }
  }
}
