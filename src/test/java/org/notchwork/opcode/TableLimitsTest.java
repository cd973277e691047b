package org.notchwork.opcode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.notchwork.lang.source.Refusal;

/** The limits and faults of the GEN routines, the table opcodes and the oscillators. */
class TableLimitsTest {
  private static final String SINE = "f 1 0 16 10 1";

  private final List<String> problems = new ArrayList<>();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          f 1 0 33554432 10 1              | at most 16777216
          f 1 0 -1e300 7 0 1 1             | at most 16777216
          f 1 0 16 32 1 1 2                | GEN32 is not supported
          f 1 0 16 "farey" 5 0             | "farey" is not supported
          f 1 0 20 "padsynth" 1 1 1 1 1 1 1 | only powers of two
          """)
  void refusesATableThatItCannotMake(String statement, String message) {
    assertThatThrownBy(() -> play("", statement))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          f 1 0 16 22 1                    | there is no GEN22
          f 1 0 16 10                      | and arguments
          f 1 0 0 10 1                     | only GENs 1, 2, 23 and 49
          f -1 0                           | there is no table 1
          f 1 0 0 1 "missing.wav" 0 0 0    | missing.wav
          f 1 0 0 1 "missing.wav" 0 10 0   | a format from -9 to 9
          f 1 0 16 3 1 1 1                 | a range that is not empty
          f 1 0 16 4 9 0                   | there is no table 9
          f 1 0 16 5 0 16 1                | none of them 0
          f 1 0 16 7 0 -1 1                | not negative
          f 1 0 16 8 0 0 1                 | lengths above 0
          f 1 0 16 11 0                    | at least one partial
          f 1 0 16 15 1 1 1 0 1            | a phase for each strength
          f 1 0 16 18 -1 1 0 16            | ranges inside the table
          f 1 0 0 23 "missing.txt"         | missing.txt
          f 1 0 0 23 5                     | a file's name
          f 1 0 0 23 "reference-outputs/cases/gen/stereo.aiff" | not a text file
          f 1 0 16 24 -1 0 1               | the size of its source table
          f 1 0 20 30 -1 1 2               | powers of two
          f 1 0 16 31 9 1 1 0              | there is no table 9
          f 1 0 16 41 1 -1                 | not negative
          f 1 0 16 41 1 1 2                | pairs of a value and a weight
          f 1 0 0 49 "reference-outputs/cases/gen/stereo.aiff" 0 0 | not an MP3 file
          f 1 0 0 49 "missing.mp3" 0 0     | missing.mp3
          f 1 0 16 51 3 2 440 69 1 1.5     | a ratio for each step
          f 1 0 16 51 0 2 440 69           | a ratio for each step
          f 1 0 16 17 1 1                  | start at 0
          f 1 0 16 20 10                   | windows 1 to 9
          f 1 0 16 21 12                   | distributions 1 to 11
          f 1 0 16 27 0 0 17 1             | inside the table
          """)
  void reportsABadStatementAndGoesOn(String statement, String message) {
    play("", statement);
    assertThat(problems).singleElement().asString().contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a1 oscili 1, 100, 9              | there is no table 9
          a1 oscili 1, 100, 2              | a power of two
          a1 buzz 1, 100, 3, 3             | a power of two
          a1 oscilikt 1, 100, 9            | there is no table 9
          a1 lfo 1, 1, 6                   | from 0 to 5
          a1 vco2 1, 100, 2                | needs a pulse width
          a1 vco2 1, 100, 14               | vco2init
          a1 table 0, 1                    | both be a-rate
          i1 = ftlen(9)                    | there is no table 9
          """)
  void endsANoteWithABadArgument(String code, String message) {
    play(code, SINE + "\nf 2 0 20 10 1\nf 3 0 0 2 1 2 3 4");
    assertThat(problems).singleElement().asString().contains(message);
  }

  @Test
  void aRoutineThatFailsLosesTheTableThatItWasToReplace() {
    play("a1 oscili 1, 100, 1", "i1 ftgen 1, 0, 16, 10, 1", "f 1 0 16 5 0 16 1");
    assertThat(problems).hasSize(2).last().asString().contains("there is no table 1");
  }

  @Test
  void aStatementThatCannotStartKeepsTheTable() {
    play("a1 oscili 1, 100, 1", "i1 ftgen 1, 0, 16, 10, 1", "f 1 0 0 10 1");
    assertThat(problems).singleElement().asString().contains("only GENs 1, 2, 23 and 49");
  }

  private void play(String code, String tables) {
    play(code, "", tables);
  }

  private void play(String code, String header, String tables) {
    problems.addAll(new Snippet(header, code, tables, 0.01).problems);
  }
}
