package org.notchwork.opcode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.notchwork.lang.source.Refusal;

/** Bad arguments to the opcodes that edit tables, play banks and ladders, or reach the output. */
class TableAccessTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          tablemix 1, 0, 1e9, 1, 0, 1, 2, 0, 1                                 | at most 16777216
          i1 vco2init 1, -1, 1.01, 262144, 16777216                            | at most 33554432
          a1, a2, a3 lorenz 10, 28, 2, 0.01, 1, 1, 1, 1e12                     | at most 1000000
          a1 oscbnk 1, 0, 0, 0, 1e9, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, -1, 1 | at most 100000
          i1 filevalid "-i"                                                    | not supported
          """)
  void refusesWhatIsPastALimit(String code, String message) {
    assertThatThrownBy(() -> new Snippet(code, 0.01))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          outrg 0, a1                                       | the first channel is 1
          setksmps 2 / outrg 2, a1                          | past nchnls
          a1 gbuzz 1, 99, 3, 1, 0.5, 1, 1.125               | a phase above 1
          a1 tablexkt 0, 1, 0, 64, 0, 0, 1                  | over twice the table's length
          a1, a2 monitor                                    | nchnls is 1
          a1 mp3in "missing.mp3"                            | missing.mp3
          a1 mp3in "pom.xml"                                | not an MP3 file
          i1 filebit "missing.wav"                          | missing.wav
          i1 tab_i 16, 1                                    | point 16 is outside a table of 16
          k1 tab 17, 1                                      | point 17 is outside
          tabw 1, k(-1), 1                                  | point -1 is outside
          k1 tablekt 0, 9                                   | there is no table 9
          vcopy_i 1, 9, 4                                   | there is no table 9
          vcopy_i 1, 3, 1e9                                 | past the end of the target
          vcopy_i 3, 1, 50, -1e9, 1e9 / vcopy_i 3, 1, 50    | past the end of the source
          kA[] init 2 / copy2ftab kA, 9                     | there is no table 9
          a1,a1,a1,a1,a1,a1,a1,a1,a1,a1,a1,a1,a1,a1,a1,a1 inx | and 16 outputs
          inz 0                                             | no zak space
          zakinit 1, 1 / inz 0                              | needs a size over 1
          tableicopy 1, 9                                   | there is no table 9
          a1 tablexkt 0, 9, 0, 8                            | there is no table 9
          a1 tablera 1, -2, 0                               | cannot start at point -2
          ftset 1, 1, 0, 0, 0                               | the step at least 1
          ftfree 9, 0                                       | there is no table 9
          ftmorf 0, 2, 1                                    | there is no table 0
          i1 ftgen 4, 0, 2, -2, 1, 3 / ftmorf 0, 4, 2       | table 3 needs the size
          i1 ftgen 4, 0, 2, -2, 1, 1 / ftmorf -2, 4, 2      | the index cannot be -2
          k1 vaget 10, a1                                   | samples 0 to 9, not 10
          igoto end / a1 tab a1, 1 / end:                   | not initialised
          igoto end / a1 hsboscil 1, 0, 0, 99, 1, 1 / end:  | not initialised
          a1 hsboscil 1, 0, 0, 99, 3, 1                     | power of two
          k1 vibrato 1, 1, 0, 0, 1, 1, 1, 1, 1, 1           | phase must be below 1
          i1 vco2init 32                                    | to 31
          i1 vco2init -2                                    | a first table's number
          i1 vco2init 1, -1, 3                              | from 1.01 to 2
          i1 vco2init 1, -1, -1, 100                        | a power of two from 16
          i1 vco2init 1, -1, -1, 256, 128                   | a power of two from 256
          i1 vco2init 1 / k1 vco2ft 100                     | no numbered tables for wave 0
          a1 oscbnk 1, 0, 0, 0, 1, 1, 0, 0, 0, 0, 8, 0, 0, 0, 0, 0, 0, -1, 1 | there is no table 0
          """)
  void namesTheCauseOfAFault(String code, String message) {
    assertThat(new Snippet(code, 0.01).problems).singleElement().asString().contains(message);
  }

  @Test
  void aSwitchingReadHearsATableThatIsMadeAgain() {
    String code =
        "k1 tablekt 0, 2 / a1 = k1 / if timeinstk() != 2 kgoto end / reinit again / kgoto end"
            + " / again: / if times:i() == 0 igoto end"
            + " / ftfree 2, 0 / i1 ftgen 2, 0, 4, -2, 0.5 / end:";
    assertThat(new Snippet(code, 0.01).lastBlock).containsOnly(0.5);
  }

  @Test
  void aTextTableEndsInZerosAndOutlivesAnUnendedComment() throws IOException {
    Snippet played = playPointsOf("0.25 0.5\n; no line end");
    assertThat(played.lastBlock).containsExactly(0.25, 0.5, 0, 0, 0, 0, 0, 0, 0, 0);
    assertThat(played.problems).isEmpty();
  }

  @Test
  void aTextTableWarnsOfAWordThatItTakesForANumber() throws IOException {
    Snippet played = playPointsOf("0.25\nlevel 0.5\n");
    assertThat(played.lastBlock).startsWith(0.25, 0, 0, 0.5);
    assertThat(played.problems).singleElement().asString().contains("numbers.txt:2:2", "'e'");
  }

  @Test
  void aTextTableThatCsoundCannotWrapIsAFaultOnlyPastItsGuardPoint() throws IOException {
    Path file = Files.writeString(folder.resolve("four.txt"), "1 2 3 4\n");
    String table = "f 1 0 0 -23 \"" + file.toString().replace('\\', '/') + "\"";
    assertThat(new Snippet("", "a2 = 4 / a1 table a2, 1, 0, 0, 1", table, 0.01).lastBlock)
        .containsOnly(1);
    assertThat(new Snippet("", "a2 = 5 / a1 table a2, 1, 0, 0, 1", table, 0.01).problems)
        .singleElement()
        .asString()
        .contains("give the table its size");
  }

  @Test
  void gbuzzTakesAPhaseAboveOneIfItStartsFromSilence() {
    assertThat(new Snippet("a1 gbuzz line:a(0, 1, 1), 99, 3, 1, 0.5, 1, 1.125", 0.01).problems)
        .isEmpty();
  }

  @Test
  void anMp3BufferHoldsWholeSamples() {
    String code = "a1 mp3in \"reference-outputs/cases/sound-io/quiet.mp3\", 0, 0, 0, 201";
    assertThat(new Snippet(code, 0.01).problems).last().asString().contains("an even size");
  }

  private Snippet playPointsOf(String text) throws IOException {
    String file = Files.writeString(folder.resolve("numbers.txt"), text).toString();
    return new Snippet(
        "", "a1 tablera 1, 0, 0", "f 1 0 16 -23 \"" + file.replace('\\', '/') + "\"", 0.01);
  }
}
