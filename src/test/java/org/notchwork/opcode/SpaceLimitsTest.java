package org.notchwork.opcode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.notchwork.lang.source.Refusal;

/** The limits and faults of the opcodes that place a sound. */
class SpaceLimitsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a1, a2, a3, a4 pan a1, 0, 0, 9                            | no table 9
          a1, a2, a3 locsig a1, 0, 1, 0                             | 2 or 4 outputs
          a1, a2 locsend                                            | needs a locsig
          a1, a2 locsig a1, 0, 1, 0 / a1, a2, a3, a4 locsend        | as many outputs
          a1, a2 vbap a1, 0                                         | no layout 0
          vbaplsinit 4, 4, 0, 90, 180, 270                          | 2 or 3 dimensions
          vbaplsinit 3, 2, 0, 0, 90, 0                              | at least as many speakers
          vbaplsinit 2, 3, 0, 90, 450                               | 2 and 3 are in one place
          vbaplsinit 2, 2, 90, -90                                  | no pair
          vbaplsinit 3, 3, 0, 0, 90, 0, 200, 0                      | no triangle
          iA[] fillarray 0, 90 / vbaplsinit 2, 3, iA                | too few angles
          a1, a2, a3 bformenc1 a1, 0, 0                             | 4, 9 or 16 channels, not 3
          aB[] bformenc1 a1, 0, 0                                   | not been given a size
          a1, a2 bformdec1 1, a1, a1                                | 4, 9 or 16 channels, not 2
          a1, a2 bformdec1 1.5, a1, a1, a1, a1                      | must be 1, 2, 3, 4 or 5
          a1, a2 bformdec1 3, a1, a1, a1, a1                        | needs 5 outputs
          a1 doppler a1, 1, 0, -5                                   | must be above 0
          igoto end / a1 doppler a1, 1, 0 / end:                    | not initialised
          igoto end / a1, a2 vbap a1, 0 / end:                      | not initialised
          igoto end / a1, a2 locsend / end:                         | not initialised
          igoto end / a1, a2 bformdec1 1, a1, a1, a1, a1 / end:     | not initialised
          """)
  void saysWhatIsWrong(String code, String message) {
    assertThat(new Snippet(code, 0.01).problems).singleElement().asString().contains(message);
  }

  @Test
  void refusesTooManySpeakers() {
    assertThatThrownBy(() -> new Snippet("vbaplsinit 2, 129", 0.01))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("at most 128 speakers");
  }

  @Test
  void theLargestSphereSendsASpeakersOwnDirectionToItAlone() {
    Snippet played =
        new Snippet(
            """
            iAngles[] init 256
            iK = 0
            while iK < 128 do
              iAngles[2 * iK] = iK * 137.5
              iAngles[2 * iK + 1] = sininv((iK + 0.5)/64 - 1) * 180/$M_PI
              iK += 1
            od
            vbaplsinit 3, 128, iAngles
            aOut[] vbap a(1), iAngles[100], iAngles[101]
            a1 = aOut[50]
            """,
            0.01);
    assertThat(played.problems).isEmpty();
    assertThat(played.lastBlock[9]).isCloseTo(1, within(1e-9));
  }

  @Test
  void aDistantSourceArrivesAfterItsTravelTime() {
    String code = "aTime line 0, 1, 1 / a1 doppler aTime, 100, 0, 200";
    // The last sample is number 7999, and half a second and one sample late.
    assertThat(new Snippet(code, 1).lastBlock[9]).isCloseTo(3998 / 8000.0, within(1e-9));
  }
}
