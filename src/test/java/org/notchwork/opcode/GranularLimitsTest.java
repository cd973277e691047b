package org.notchwork.opcode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.notchwork.lang.source.Refusal;

/** The limits, faults and chances of the granular opcodes. */
class GranularLimitsTest {
  private static final String MONO = "\"reference-outputs/cases/sampler/chirp-looped.wav\"";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a1 sndwarp 1, 1, 1, 1, 0, 10, 0, 1e9, 1, 0                 | at most 10000 windows
          a1 grain3 1, 0, 0, 0, 9, 4000, 1e9, 1, 1, 0, 0, 1          | at most 10000 grains
          a1 syncgrain 1, 8000, 1, 9, 1, 1, 1, 1e9                   | at most 10000 grains
          a1 syncloop 1, 8000, 1, 9, 1, 0, 1, 1, 1, 1e9              | at most 10000 grains
          a1 diskgrain MONO, 1, 10, 1, 0.1, 1, 1, 9, 1e9             | at most 33554432
          """)
  void refusesWhatIsPastALimit(String code, String message) {
    assertThatThrownBy(() -> new Snippet(code.replace("MONO", MONO), 2))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a1 fog 1, 400, 1, a1, 0, 0, 0, 0.02, 0, 2, 1, 1, 9                    | more than 2 bursts
          a1 fog 1, 400, 1, a1, 0, 0, 0, 0.02, 0, 9, 3, 1, 9                    | power of two
          a1 grain3 1, 0, 0, 0, 0.1, 100, 3, 1, 1, 0, 0                         | more than 3 grains
          a1 grain3 1, 0, 0, 0, 0, 100, 3, 1, 1, 0, 0                           | the duration must
          a1 grain3 1, 0, 0, 0, 0.1, 0, 3, 1, 1, 0, 0                           | the density must
          a1 grain3 1, 0, 0, 0, 0.1, 9, 3, 1, 1, 0, 0, 1, 1                     | not initialised
          a1 grain3 1, 0, 0, 0, 0.1, 9, 3, 9, 1, 0, 0                           | no table 9, so the grains
          a1 granule 1, 129, 1, 1, 0, 3, 0, 0, 0, 0.01, 0, 0, 0.01, 0, 9, 9     | at most 128 voices
          a1 granule 1, 2, 0, 1, 0, 3, 0, 0, 0, 0.01, 0, 0, 0.01, 0, 9, 9       | ratio must be above 0
          a1 granule 1, 2, 1, 2, 0, 3, 0, 0, 0, 0.01, 0, 0, 0.01, 0, 9, 9       | -1, 0 or 1
          a1 granule 1, 2, 1, 1, 9, 3, 0, 0, 0, 0.01, 0, 0, 0.01, 0, 9, 9       | reaches the threshold
          a1 granule 1, 2, 1, 1, 0, 3, 3, 0, 0, 0.01, 0, 0, 0.01, 0, 9, 9       | number of pitches
          a1 granule 1, 2, 1, 1, 0, 3, 0, 0, 0, 1, 0, 0, 0.01, 0, 9, 9          | a part of the table
          a1 granule 1, 2, 1, 1, 0, 3, 0, 0, 0, 0, 0, 0, 0.01, 0, 9, 9          | a part of the table
          a1 granule 1, 2, 1, 1, 0, 3, 0, 0, 0, 0.01, -1, 0, 0.01, 0, 9, 9      | cannot be negative
          a1 granule 1, 2, 1, 1, 0, 3, 0, 0, 0, 0.01, 0, 101, 0.01, 0, 9, 9     | from 0 to 100%
          a1 granule 1, 2, 1, 1, 0, 3, 0, 0, 0, 0.01, 0, 0, 0.01, 0, 60, 60     | 100% together
          a1 sndwarp 1, 1, 1, 1, 0, 100, 0, 2, 1, 0                             | last frame is held
          a1 syncgrain 1, 100, 1, 0, 1, 1, 1, 9                                 | at least one sample
          a1 syncloop 1, 100, 1, 0, 1, 0, 1, 1, 1, 9                            | at least one sample
          a1 syncloop 1, 100, 1, 0.1, 1, 0, 1, 1, 1, 9, 0, 1                    | not initialised
          a1 diskgrain "absent.wav", 1, 10, 1, 0.1, 1, 1, 9                     | absent.wav
          a1, a2 diskgrain MONO, 1, 10, 1, 0.1, 1, 1, 9                         | as many outputs
          a1 partikkelsync 3                                                    | no partikkel with that id
          igoto end / a1 syncgrain 1, 100, 1, 0.1, 1, 1, 1, 9 / end:            | not initialised
          igoto end / a1 sndwarp 1, 1, 1, 1, 0, 9, 0, 2, 1, 0 / end:            | not initialised
          igoto end / a1 diskgrain MONO, 1, 10, 1, 0.1, 1, 1, 9 / end:          | not initialised
          """)
  void namesTheCauseOfAFault(String code, String message) {
    assertThat(new Snippet(code.replace("MONO", MONO), 0.02).problems)
        .singleElement()
        .asString()
        .contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -1 | 0  | must be at least 1
          -1 | 1  | the oldest are cut off
          5  | 99 | names an output that is not there
          9  | 99 | there is no table 9
          """)
  void namesWhatIsWrongWithParticles(int channelMask, int mostGrains, String message) {
    assertThat(particles(0, channelMask, 0, mostGrains).problems)
        .singleElement()
        .asString()
        .contains(message);
  }

  /** A thousand grains of level 1 overlap, so the output counts those that are kept. */
  @ParameterizedTest
  @CsvSource({"0, 1000, 1001", "0.3, 600, 800", "1, 0, 0"})
  void particlesAreDroppedByChance(double chance, double least, double most) {
    assertThat(particles(0, -1, chance, 5000).lastBlock[0]).isBetween(least, most);
  }

  /**
   * Delays of 0 to 1 times 2,000 samples, evenly spread, leave 750 of the grains sounding at 2,000.
   */
  @Test
  void particlesAreScatteredByChance() {
    double[] block = particles(2000, -1, 0, 5000).lastBlock;
    assertThat(Arrays.stream(block).average().orElseThrow()).isBetween(650.0, 900.0);
  }

  private static Snippet particles(double scatter, int channelMask, double chance, int mostGrains) {
    String code =
        """
        a0 = 0
        a1 partikkel 8000, %s, 1, a0, 0, -1, -1, -1, 1, 0, 125, 2, -1, 0, 0.5, -1, -1, a0, -1, -1,
          1, 0, 0, 0, %s, %s, 4, -1, -1, -1, -1, a0, a0, a0, a0, 1, 1, 1, 1, %s
        """
            .formatted(scatter, channelMask, chance, mostGrains);
    return new Snippet("", code, "f 1 0 257 7 0 256 1\nf 4 0 2 -2 1 1\nf 5 0 4 -2 0 0 1", 0.25);
  }
}
