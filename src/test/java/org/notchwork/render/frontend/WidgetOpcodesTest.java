package org.notchwork.render.frontend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.notchwork.Diagnostic;
import org.notchwork.Engine;
import org.notchwork.Piece;
import org.notchwork.PieceException;
import org.notchwork.PieceListener;
import org.notchwork.testing.Checks;

/** Csound has none of these opcodes, so each piece is judged by its render of an equivalent. */
class WidgetOpcodesTest {
  @ParameterizedTest
  @ValueSource(strings = {"fltk-values", "fltk-snapshots", "cabbage"})
  void soundsAsItsEquivalentDoesInCsound(String name) throws IOException {
    Path piece = Path.of("src/test/resources/widgets", name + ".csd");
    try (Engine engine = Piece.fromFiles(piece).savedValues().compile().start()) {
      Patches.assertNulls(
          engine.render(),
          Checks.samplesOf(Path.of("reference-outputs/cases/widget", name + ".wav")));
      assertThat(engine.errors()).isZero();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          cabbageGetValue, k, S | Sa xin\\nk2 = 7\\nxout k2 | k1 cabbageGetValue "a"
          cabbageGet, k, S      | Sa xin\\nk2 = 7\\nxout k2 | k1 = cabbageGet("a")
          FLslider, k, i        | ia xin\\nk2 = ia\\nxout k2 | k1 FLslider 7
          FLrun, 0, 0           | gk init 7          | FLrun\\nk1 = gk
          """)
  void anOrchestrasOwnOpcodeOfSuchANameWins(String heading, String body, String use) {
    String orchestra =
        "gk init 0\nopcode %s\n%s\nendop\ninstr 1\n%s\nout a(k1)\nendin"
            .formatted(heading, body, use);
    try (Engine engine = start(orchestra.replace("\\n", "\n"))) {
      assertThat(engine.render()).containsExactly(7);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          FLsetVal_i 1, 3                                     | no widget has the handle 3
          gk, ih FLslider "a", 0, 1, -1                       | cannot start or end at 0
          gk, ih FLknob "a", 0, 1, 9                          | there is no table 9
          gk, ih FLbutBank 1, 1e5, 1e5, 1, 1, 0, 0, -1        | at most 20000 buttons
          again:\\nih FLvalue "a"\\nigoto again               | at most 20000 widgets
          FLsavesnap "a.snap"                                 | cannot write a file
          FLloadsnap "pom.xml"                                | may not read files
          """)
  void aBadWidgetIsNamed(String header, String cause) {
    List<String> said = new ArrayList<>();
    PieceListener listener =
        new PieceListener() {
          @Override
          public void diagnosed(Diagnostic diagnostic) {
            said.add(diagnostic.toString());
          }
        };
    Piece piece =
        Piece.fromText(Patches.HEADER + header.replace("\\n", "\n"), "f 0 1")
            .readOnlyFrom()
            .listener(listener)
            .compile();
    try (Engine engine = piece.start()) {
      assertThatThrownBy(engine::render)
          .isInstanceOf(PieceException.class)
          .satisfies(failure -> assertThat(said + failure.getMessage()).contains(cause));
    }
  }

  private static Engine start(String orchestra) {
    return Piece.fromText(Patches.HEADER + orchestra, "i 1 0 0.1").compile().start();
  }
}
