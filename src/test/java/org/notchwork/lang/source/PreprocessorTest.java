package org.notchwork.lang.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Lines are parted by " / ". */
class PreprocessorTest {
  private static MappedText expand(String language, String text) {
    SourceFile file = SourceFile.of("f", text.replace(" / ", "\n"));
    return language.equals("score")
        ? Preprocessor.score(file, Map.of("GIVEN", "7"), FileFinder.none())
        : Preprocessor.orchestra(file, Map.of("GIVEN", "7"), FileFinder.none());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          orchestra | a ; b / c /* d */ e // f                      | a c e
          orchestra | "a ; $GIVEN" {{ ; $GIVEN }}                   | "a ; 7" {{ ; $GIVEN }}
          orchestra | #define F(a'b) #$b-$a# / $F(1'$GIVEN.0)       | 70-1
          orchestra | #ifdef GIVEN / a / #else / b / #end           | a
          orchestra | #undef GIVEN / #ifdef GIVEN / a / #end / b    | b
          score     | { 2 A / { 2 B / i $A$B / } / }                | i 00 i 01 i 10 i 11
          score     | r 2 N / i $N / s / c comment / i $LOST        | i 0 s i 1 s i $LOST
          """)
  void expands(String language, String text, String words) {
    assertThat(expand(language, text).text()).isEqualToNormalizingWhitespace(words);
  }

  @Test
  void tracesAnExpansionToWhereItWasWritten() {
    MappedText text = expand("orchestra", "#define F(a) #x $a# / $F(y) z");
    assertThat("xyz".chars().mapToObj(c -> text.positionOf(text.text().indexOf(c)).toString()))
        .containsExactly("f:1:15", "f:2:4", "f:2:7");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          orchestra | a / $GIVN        | f:2:1: the macro 'GIVN' is not defined; did you mean 'GIVEN'?
          orchestra | #ifdef GIVEN     | f:1:1: this #ifdef has no #end
          score     | i 1 / { 2 A      | f:2:1: this { has no }
          score     | r 0              | f:1:1: a repeat needs a count of 1 or more
          """)
  void namesThePlaceAndTheCauseOfAMistake(String language, String text, String message) {
    assertThatThrownBy(() -> expand(language, text)).hasMessage(message);
  }
}
