package org.notchwork.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.notchwork.testing.Checks;

class StartUpTest {
  /** Linking a record's equals, hashCode or toString takes longer than many a render. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "benchmarks/classic.csd",
        "benchmarks/pad.csd",
        "reference-outputs/cases/event/endings.csd"
      })
  void aRenderComparesNoRecord(String piece, @TempDir Path folder) throws Exception {
    String loaded =
        Checks.run(
            Path.of(System.getProperty("java.home"), "bin", "java"),
            "-Xlog:class+load",
            "-XX:TieredStopAtLevel=1",
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName(),
            piece,
            "--duration=2",
            "-o",
            folder.resolve("out.wav"));
    assertThat(loaded.contains("engine.strip.StripRunner")).isTrue();
    assertThat(loaded.contains("java.lang.runtime.ObjectMethods")).isFalse();
  }
}
