package org.notchwork.reference;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.notchwork.cli.crosscheck.Outcome;
import org.notchwork.testing.Checks;

/** The examples of Csound's manual, from Debian's csound-doc, against live Csound. */
class LiveManualTest {
  private static final Path EXAMPLES = Path.of("/usr/share/doc/csound-doc/html/examples");

  // The exceptions, whose causes docs/compatibility.md gives.
  private static final Map<String, Outcome.Status> NOT_RENDERED =
      Map.of(
          "genfarey-2.csd",
          Outcome.Status.UNSUPPORTED,
          "scantable.csd",
          Outcome.Status.FAILED_IN_CSOUND);

  private static final Set<String> CHAOTIC = Set.of("fmmetal.csd", "temposcal.csd", "wgbrass.csd");
  private static final Set<String> ONE_16_BIT_STEP = Set.of("gen49.csd", "mp3in.csd");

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

  /** All of them take some minutes, so they need {@code -Dmanual=all}; otherwise, every fifth. */
  static Stream<String> examples() throws IOException {
    List<String> names =
        Files.readAllLines(Path.of("src/test/resources/manual-examples.txt")).stream()
            .filter(line -> !line.startsWith("#"))
            .toList();
    boolean all = "all".equals(System.getProperty("manual"));
    return names.stream()
        .filter(name -> all || name.startsWith("phaser") || names.indexOf(name) % 5 == 0);
  }

  private static Outcome outcome(String name) throws IOException {
    return Checks.outcome(Checks.liveCsound(), Checks.NULL_DB, folder.resolve(name));
  }

  @ParameterizedTest
  @MethodSource("examples")
  @Execution(ExecutionMode.CONCURRENT)
  void nulls(String name) throws IOException {
    if (NOT_RENDERED.containsKey(name)) {
      assertThat(outcome(name).status()).isEqualTo(NOT_RENDERED.get(name));
    } else if (CHAOTIC.contains(name)) {
      assertThat(outcome(name).sounds().test().firstDifference().stream())
          .allMatch(place -> place.seconds() > 4, "after the first note");
    } else if (ONE_16_BIT_STEP.contains(name)) {
      assertThat(outcome(name).residualDb()).isLessThan(-90);
    } else {
      Checks.assertNulls(
          Checks.liveCsound(),
          name.startsWith("phaser") ? -140 : Checks.NULL_DB,
          folder.resolve(name));
    }
  }
}
