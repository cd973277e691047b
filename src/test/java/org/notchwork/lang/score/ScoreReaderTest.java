package org.notchwork.lang.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.notchwork.lang.source.FileFinder;
import org.notchwork.lang.source.Preprocessor;
import org.notchwork.lang.source.SourceFile;

/** Lines, and the events that come of them, are parted by " / ". */
class ScoreReaderTest {
  private final List<String> warnings = new ArrayList<>();

  private List<ScoreEvent> read(String score) {
    SourceFile file = SourceFile.of("f", score.replace(" / ", "\n"));
    return ScoreReader.read(
            Preprocessor.score(file, Map.of(), FileFinder.none()),
            String::length,
            warning -> warnings.add(warning.toString()))
        .events();
  }

  private static String notes(List<ScoreEvent> events) {
    return events.stream()
        .filter(event -> event.kind() == ScoreEvent.Kind.NOTE)
        .map(
            note ->
                IntStream.rangeClosed(1, note.count())
                    .mapToObj(p -> note.text(p) == null ? plain(note.number(p)) : note.text(p))
                    .collect(Collectors.joining(" ")))
        .collect(Collectors.joining(" / "));
  }

  private static String plain(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          i1 0 1 /  / 4 [5] / "six"                  | 1 0 1 4 5 six                  | ''
          i 1 0 2 7 / i . + . . / i 1 ^+1 1 !        | 1 0 2 7 / 1 2 2 7 / 1 3 1      | ''
          i 1 0 1 2 np4 / i 1 1 1 < 0 / i 1 2 1 6 0  | 1 0 1 2 4 / 1 1 1 4 0 / 1 2 1 6 0 | ''
          b 2 / v 3 / i 1 1 1 / B 1 / i 1 1 1        | 1 5 3 / 1 6 3                  | ''
          i 1 0 1 [1-2*3-4] [2*-3] [(1+1)^[@2]]      | 1 0 1 -1 -6 16                 | ''
          m A / i 1 0 1 / s / n A / i 2 0 1          | 1 0 1 / 1 0 1 / 2 0 1          | ''
          i 1 0 1 / x / i 2 0 [ /  / j / s / i 3 0 1 | 1 0 1 / 3 0 1                  | ''
          i 1 0 1 / e / i 2 0 [                      | 1 0 1                          | ''
          i 1 0 1 "\uD83D\uDE00" j 5 / i 2 0 1       | 1 0 1 \uD83D\uDE00 / 2 0 1     | f:1:14: the line is ignored from this 'j'
          i 1 0 1 "open 5                            | 1 0 1                          | f:1:9: the line is ignored from this '"'
          i 1 0 1 [2 * (1 + $A)] 5 / i 2 0 [1]       | 1 0 1 / 2 0 1                  | f:1:19: the macro 'A' is not defined
          b 0 / [1] 2 / i 1 0 1                      | 1 0 1                          | f:2:1: this line belongs to no statement
          i 1 0 1 4.5.6                              | 1 0 1 4.5                      | f:1:1: p4, '4.5.6', is not quite a number
          """)
  void readsEachKindOfStatement(String score, String notes, String warning) {
    assertThat(notes(read(score))).isEqualTo(notes);
    assertThat(warnings).hasSize(warning.isEmpty() ? 0 : 1).allMatch(w -> w.startsWith(warning));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [1 + 2      | 15 | a [ is not closed on its line
          [1 + ]      | 14 | unexpected ']'
          [(1 + 2]    | 16 | unexpected ']'
          [1 2]       | 12 | unexpected '2'
          [@]         | 10 | unexpected '@'
          1 [2] [1e]  | 17 | unexpected 'e'
          [\uD83D\uDE00] | 10 | U+1F600
          \u22121     | 9  | typographic minus
          """)
  void namesThePlaceAndTheCauseOfAMistake(String fields, int column, String cause) {
    assertThatThrownBy(() -> read("i 1 0 1 / i 1 0 1 " + fields))
        .hasMessageStartingWith("f:2:" + column + ": ")
        .hasMessageContaining(cause);
  }

  @Test
  void eventLinesKeepTheirOrder() {
    assertThat(notes(EventLines.read("f", " i 2 3 [1/2] \"a\"\n\ni . + 1 .\nd 2 0 0")))
        .isEqualTo("2 3 0.5 a / 2 3.5 1 a / -2 0 0");
  }

  @ParameterizedTest
  @CsvSource({"t 0 60, 1:1", "i 1 0 / 1, 2:1", "i 1 0 1 j, 1:9", "i 1 0 [$A], 1:8"})
  void eventLinesAreOnlyEvents(String lines, String place) {
    assertThatThrownBy(() -> EventLines.read("f", lines.replace(" / ", "\n")))
        .hasMessageStartingWith("f:" + place + ": an event is one of");
  }

  @Test
  void aNumberIsTheNearestDouble() {
    Random random = new Random(1);
    List<String> numbers = new ArrayList<>(List.of("-0", "+.5", "5.", "1e-3", "9007199254740993"));
    while (numbers.size() < 5000) {
      long digits = random.nextLong() >> random.nextInt(64);
      numbers.add(BigDecimal.valueOf(digits, random.nextInt(18)).toPlainString());
    }
    ScoreEvent note = read("i 1 0 1 " + String.join(" ", numbers)).get(0);
    assertThat(IntStream.rangeClosed(4, note.count()).mapToObj(note::number))
        .containsExactlyElementsOf(numbers.stream().map(Double::valueOf).toList());
  }
}
