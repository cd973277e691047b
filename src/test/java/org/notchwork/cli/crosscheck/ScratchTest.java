package org.notchwork.cli.crosscheck;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.notchwork.cli.Cli;
import org.notchwork.testing.Checks;

class ScratchTest {
  @TempDir Path folder;

  @BeforeEach
  void needsCsound() {
    Checks.liveCsound();
  }

  private Path piece(String code) throws IOException {
    Files.writeString(folder.resolve("level.inc"), "giLevel = 0.25\n");
    String orchestra =
        "0dbfs = 1\n#include \"level.inc\"\ninstr 1\naTone oscili giLevel, 300\nout aTone\n%s\nendin"
            .formatted(code.replace("HERE", folder.toString()));
    return Files.writeString(
        folder.resolve("piece.csd"), Checks.csd("--env:SFDIR=" + folder, orchestra, "i 1 0 0.01"));
  }

  @Test
  void csoundFindsThereWhatThePieceCompiles() throws IOException {
    Path piece = Path.of("reference-outputs/cases/live/compiled-text.csd");
    assertThat(Checks.outcome(Checks.liveCsound(), Checks.NULL_DB, piece).status())
        .isEqualTo(Outcome.Status.MATCH);
  }

  @Test
  void whatAPieceWritesGoesToScratchFolders() throws IOException {
    Path piece = piece("fout \"stem.wav\", 14, aTone\nfprints \"log.txt\", \"played\"");
    assertThat(Cli.run("crosscheck", piece).expect(0).out()).doesNotContain("warning");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("piece.csd", "level.inc");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "fout \"HERE/stem.wav\", 14, aTone",
        "SName strcat \"HERE\", \"/stem.wav\"\nfout SName, 14, aTone",
        "fout \"HERE/stem.wav\", 14, aMissing"
      })
  void csoundIsNotRunOnAPieceThatMayWriteElsewhere(String code) throws IOException {
    assertThat(Cli.run("crosscheck", piece(code)).expect(1).out())
        .contains("unsupported", "Csound was not run", "fout");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("piece.csd", "level.inc");
  }
}
