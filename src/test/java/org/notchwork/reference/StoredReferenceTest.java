package org.notchwork.reference;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.notchwork.cli.crosscheck.Judge;
import org.notchwork.cli.crosscheck.Outcome;
import org.notchwork.cli.crosscheck.PieceFiles;
import org.notchwork.opcode.catalog.Catalog;
import org.notchwork.testing.Checks;

/** Nulls every case against real Csound's stored render, and compares what it prints. */
class StoredReferenceTest {
  /** {@code -Dcases=REGEX} picks some. */
  static Stream<Path> cases() throws IOException {
    Pattern wanted = Pattern.compile(System.getProperty("cases", ""));
    return PieceFiles.find(List.of(Path.of("reference-outputs/cases"))).stream()
        .filter(piece -> wanted.matcher(piece.name()).find())
        .map(piece -> piece.paths().get(0));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void nullsAndPrintsAsCsoundDoes(Path csd) throws IOException {
    Outcome outcome = Checks.assertNulls(Judge.stored(csd.getParent()), Checks.NULL_DB, csd);
    Path printout = Path.of(csd.toString().replace(".csd", ".txt"));
    assertThat(outcome.printed())
        .isEqualToIgnoringWhitespace(Files.exists(printout) ? Files.readString(printout) : "");
  }

  /** Csound lacks the widget family, whose pieces WidgetOpcodesTest holds to their equivalents. */
  @Test
  void everyOpcodeHasACase() throws IOException {
    Set<String> inCases = wordsIn("reference-outputs/cases");
    Set<String> inWidgetPieces = wordsIn("src/test/resources/widgets");
    assertThat(Catalog.namesByFamily())
        .allSatisfy(
            (family, names) -> {
              Set<String> used = family.equals("widget") ? inWidgetPieces : inCases;
              assertThat(names.stream().filter(name -> !used.contains(name))).isEmpty();
            });
  }

  private static Set<String> wordsIn(String folder) throws IOException {
    Set<String> words = new HashSet<>();
    for (PieceFiles piece : PieceFiles.find(List.of(Path.of(folder)))) {
      words.addAll(
          List.of(
              Files.readString(piece.paths().get(0), StandardCharsets.ISO_8859_1)
                  .replaceAll(";.*", "")
                  .split("\\W+")));
    }
    return words;
  }
}
