package org.notchwork.lang.orchestra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.notchwork.Diagnostic;
import org.notchwork.Piece;
import org.notchwork.PieceException;
import org.notchwork.PieceListener;

/** A mistake in an orchestra is refused with its line, column and cause. */
class MistakesTest {
  private static List<Diagnostic> mistakesIn(String body) {
    Piece.Builder piece = Piece.fromText("instr 1\n" + body.replace(" / ", "\n") + "\nendin", "e");
    return catchThrowableOfType(PieceException.class, piece::compile).diagnostics();
  }

  /** Each body's lines are parted by " / ", and counted from 1. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          out aLost                           | 1 | 5  | 'aLost' is used before it is given a value
          kGain = 1 / k2 = kGian              | 2 | 6  | did you mean 'kGain'
          a1 oscili 1                         | 1 | 4  | no form of 'oscili' takes i and gives a
          k1 = 1 / i1 = k1                    | 2 | 4  | cannot assign a value of type k to type i
          x1 = 1                              | 1 | 1  | 'x1' is no variable's name
          i1 = (1 + 2                         | 1 | 12 | expected ')'
          i1 = 1 2                            | 1 | 8  | expected a comma or the end of the line
          i1 = p4 > 1                         | 1 | 9  | a condition is not a value
          if p4 then / endif                  | 1 | 4  | expected a condition
          if p4 > 1 then                      | 1 | 1  | this 'if' has no 'endif'
          while p4 > 1 do                     | 1 | 1  | this 'while' has no 'od'
          a1 = 0 / if a1 > 0 then / endif     | 2 | 7  | only i-rate and k-rate numbers can be compared
          goto ende / end:                    | 1 | 6  | there is no label 'ende'
          prints "open                        | 1 | 8  | this string is never closed
          i1 = 1 / i2 = i1[0]                 | 2 | 6  | 'i1' is no array
          a1 xin                              | 1 | 4  | in a user-defined opcode
          sr = 8000                           | 1 | 1  | only in the header
          i1 = $NONE                          | 1 | 6  | the macro 'NONE' is not defined
          i1 = 3 \u2212 2                     | 1 | 8  | U+2212
          w1 = 1                              | 1 | 1  | w-type spectrum
          k1[] init 2 / i2 product k1 | 2 | 4 | ERROR: no form of 'product' takes k[]
          array = 1 | 1 | 1 | 'array' is an opcode
          active, a2 pan2 a(1), 0 | 1 | 1 | 'active' is an opcode
          i1 ftgen 0, 0, 8, -53, 1 | 1 | 4 | GEN53 is not supported
          freq:i = 440 | 1 | 1 | 'freq:i', is Csound 7 syntax
          a1, sig:a pan2 a(1), 0 | 1 | 5 | 'sig:a', is Csound 7 syntax
          amp@global:k init 1 | 1 | 4 | '@global' is Csound 7 syntax
          endin / opcode gain(in:a):(a) | 2 | 1 | (outputs)' is Csound 7 syntax
          endin / struct Point x:i, y:i | 2 | 1 | 'struct' is Csound 7 syntax
          for i1 in [1, 2] do / od | 1 | 1 | 'for' is Csound 7 syntax
          switch p4 / case 1 / endsw | 1 | 1 | 'switch' is Csound 7 syntax
          while p4 > 1 do / break / od | 2 | 1 | 'break' is Csound 7 syntax
          i1[] = [1, 2] | 1 | 8 | in brackets is Csound 7 syntax
          i1 = genarray(1, 2)[0] | 1 | 20 | after a call is Csound 7 syntax
          a1, a2 = pan2(a(1), 0) | 1 | 8 | several results is Csound 7 syntax
          """)
  void namesThePlaceAndTheCause(String body, int line, int column, String cause) {
    Diagnostic first = mistakesIn(body).get(0);
    assertThat(List.of(first.line() - 1, first.column())).containsExactly(line, column);
    assertThat(first.kind() + ": " + first.message()).contains(cause);
  }

  @Test
  void anUnknownOpcodeHidesNoOtherMistakeAndCausesNone() {
    String body =
        "a1 oscli 1, 2 / a2 = a1 * oscli(1, 2) / i1 sfload \"a\" / out a2 * i1 / out aLost"
            + " / a3 oscli kGian / if sfload(1) goto ende";
    assertThat(mistakesIn(body))
        .extracting(mistake -> mistake.line() - 1 + " " + mistake.message().split(";")[0])
        .containsExactly(
            "1 unknown opcode 'oscli'",
            "3 'sfload' is a Csound opcode that Notchwork does not support",
            "5 'aLost' is used before it is given a value",
            "6 'kGian' is used before it is given a value",
            "7 there is no label 'ende'");
  }

  /** Each has more operators in all than one chain may have. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"i1[] = fillarray(1 | , 1 + p4 / 7 | )", "i1 = 1 | + p4 * (p5 - 1) | ''"})
  void manyShortChainsAreNoMistake(String start, String part, String end) {
    String orchestra = "instr 1\n" + start + part.repeat(600) + end + "\nendin";
    assertThatCode(Piece.fromText(orchestra, "e")::compile).doesNotThrowAnyException();
  }

  @Test
  void aDecimalCommaThatCsoundPassesOverEarnsAWarning() {
    List<Diagnostic> warnings = new ArrayList<>();
    Piece.fromText("instr 1\ni1 = p4 * 0,25\nendin", "i 1 0 1")
        .listener(
            new PieceListener() {
              @Override
              public void diagnosed(Diagnostic warning) {
                warnings.add(warning);
              }
            })
        .compile();
    assertThat(warnings).singleElement().asString().contains("2:13: ", "a decimal point");
  }
}
