package org.notchwork.reference;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.notchwork.Engine;
import org.notchwork.Piece;
import org.notchwork.cli.Cli;
import org.notchwork.testing.Checks;

/** The demo, against real Csound's stored renders and against Csound itself. */
class DemoTest {
  private static final double NULL_DB = -140;
  private static final int FRAMES = 3_616_200;
  private static final Path ORCHESTRA = Path.of("examples/phaser-demo.orc");
  private static final Path SCORE = Path.of("examples/phaser-demo.sco");

  @Test
  void atSixteenBitsAtMostAHundredSamplesAreOneStepOff(@TempDir Path folder) throws IOException {
    Cli.run("render", ORCHESTRA, SCORE, "-o", folder.resolve("demo.wav")).expect(0);
    double[] ours = Checks.samplesOf(folder.resolve("demo.wav"));
    double[] theirs = Checks.samplesOf(Path.of("reference-outputs/phaser-demo.flac"));
    assertThat(ours).hasSize(FRAMES);
    assertThat(
            IntStream.range(0, FRAMES)
                .mapToDouble(i -> Math.abs(ours[i] - theirs[i]) * 32768)
                .filter(steps -> steps > 0))
        .hasSizeLessThanOrEqualTo(100)
        .allMatch(steps -> steps == 1);
  }

  @Test
  void nullsAgainstTheStoredDoubles() throws IOException {
    DoubleBuffer theirs =
        ByteBuffer.wrap(Files.readAllBytes(Path.of("reference-outputs/phaser-demo-every-61st.f64")))
            .order(ByteOrder.LITTLE_ENDIAN)
            .asDoubleBuffer();
    try (Engine engine = Piece.fromFiles(ORCHESTRA, SCORE).compile().start()) {
      double[] ours = engine.render();
      double worst =
          IntStream.range(0, FRAMES / 61)
              .mapToDouble(i -> Math.abs(ours[61 * i] - theirs.get(i)))
              .max()
              .orElseThrow();
      assertThat(20 * Math.log10(worst / engine.peak())).isLessThan(NULL_DB);
    }
  }

  @Test
  void nullsAgainstLiveCsound() throws IOException {
    Checks.assertNulls(Checks.liveCsound(), NULL_DB, ORCHESTRA, SCORE);
  }
}
