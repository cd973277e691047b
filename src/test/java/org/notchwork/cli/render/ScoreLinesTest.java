package org.notchwork.cli.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.notchwork.cli.Cli;
import org.notchwork.testing.Checks;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ScoreLinesTest {
  private static final String ORCHESTRA =
      "sr = 1000\nksmps = 10\n0dbfs = 1\ninstr 1\nprints \"note %g\\n\", p4\nout upsamp(p4)\nendin";
  private static final String LINES =
      "i 1 0 0.01 0.5\r\n; a comment\nnonsense\ni . 0.02 . .\ni 1 0.03 . 0.25\ne 0 0.05\n";

  @TempDir Path folder;

  private Path piece(String flags) throws IOException {
    return Files.writeString(folder.resolve("piece.csd"), Checks.csd(flags, ORCHESTRA, "f 0 z"));
  }

  @Test
  void linesThatAreWaitingCountFromTheStart() throws IOException {
    Path out = folder.resolve("out.wav");
    Path file = Files.writeString(folder.resolve("lines"), LINES.strip(), StandardCharsets.UTF_16);
    for (String flag : List.of("-L stdin", "--score-in=" + file)) {
      Cli run =
          Cli.withInput(LINES.getBytes(StandardCharsets.UTF_8), Map.of(), piece(flag), "-o", out);
      assertThat(run.expect(0).err()).contains("the line 'nonsense' is dropped");
      double[] samples = Checks.samplesOf(out);
      assertThat(IntStream.range(0, samples.length / 10).mapToDouble(block -> samples[10 * block]))
          .containsExactly(0.5, 0.0, 0.5, 0.25, 0.0);
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aFifoTakesOneWriterAfterAnother() throws Exception {
    Path fifo = folder.resolve("fifo");
    Checks.run("mkfifo", fifo);
    Path piece = piece("-odac -+rtaudio=null");
    CompletableFuture<Cli> playing =
        CompletableFuture.supplyAsync(() -> Cli.run(piece, "-L", fifo));
    Files.writeString(fifo, "i 1 0 0.01 0.");
    Files.writeString(fifo, "75\ne 0 0.1\n");
    assertThat(playing.get().expect(0).err()).contains("note 0.75");
  }

  @Test
  void noCommandIsRunAndNoDiskIsFilled() throws IOException {
    assertThat(Cli.run(piece("-L |ls"), "-n").expect(2).err()).contains("cannot run a command");
    assertThat(Cli.run(piece("-L none"), "-n").expect(2).err()).contains("no file or FIFO 'none'");
    assertThat(Cli.run(piece("-L stdin"), "-n").expect(2).err()).contains("--duration");
    assertThat(Cli.run(piece("-L stdin"), "-n", "-Fstdin").expect(2).err()).contains("only one");
  }
}
