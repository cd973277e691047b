package org.notchwork.reference;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.notchwork.crosscheck.Outcome;
import org.notchwork.testing.Checks;

/** The examples of Csound's manual, from Debian's csound-doc, against live Csound. */
class LiveManualTest {
  private static final Path EXAMPLES = Path.of("/usr/share/doc/csound-doc/html/examples");

  /** docs/compatibility.md gives the causes. */
  private static final Set<String> UNSUPPORTED = Set.of("hrtfer.csd", "pop.csd");

  @TempDir static Path folder;

  @BeforeAll
  static void unpack() throws IOException {
    Checks.liveCsound();
    Assumptions.assumeTrue(Files.isDirectory(EXAMPLES), "csound-doc is not installed");
    for (File file : EXAMPLES.toFile().listFiles(File::isFile)) {
      try (InputStream in = new FileInputStream(file)) {
        Files.copy(
            file.getName().endsWith(".gz") ? new GZIPInputStream(in) : in,
            folder.resolve(file.getName().replaceFirst("\\.gz$", "")),
            StandardCopyOption.REPLACE_EXISTING);
      }
    }
  }

  static Stream<String> examples() throws IOException {
    return Files.readAllLines(Path.of("src/test/resources/manual-examples.txt")).stream()
        .filter(line -> !line.startsWith("#"));
  }

  @ParameterizedTest
  @MethodSource("examples")
  void nulls(String name) throws IOException {
    if (UNSUPPORTED.contains(name)) {
      assertThat(Checks.outcome(Checks.liveCsound(), Checks.NULL_DB, folder.resolve(name)).status())
          .isEqualTo(Outcome.Status.UNSUPPORTED);
    } else {
      Checks.assertNulls(
          Checks.liveCsound(),
          name.startsWith("phaser") ? -140 : Checks.NULL_DB,
          folder.resolve(name));
    }
  }
}
