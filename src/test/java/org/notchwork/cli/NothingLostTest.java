package org.notchwork.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.notchwork.testing.Checks;

/** Faults from outside: signals, pipes, full disks, and other locales and processors. */
@EnabledOnOs(OS.LINUX)
class NothingLostTest {
  private static final String STUCK_AFTER_A_SECOND =
      Cli.TONE + "\ninstr 2\nprints \"stuck\\n\"\nagain:\nigoto again\nendin";

  @TempDir Path folder;

  private Process stuckRender(Path output) throws IOException {
    Process process =
        Cli.process(Cli.csd(folder, "", STUCK_AFTER_A_SECOND, "i 1 0 2\ni 2 1 1"), "-o", output)
            .start();
    assertThat(process.getErrorStream().readNBytes(5)).asString().isEqualTo("stuck");
    return process;
  }

  @Test
  void aSignalStopsAStuckOrchestraAndKeepsWhatWasRendered() throws Exception {
    Path old = Files.writeString(folder.resolve("out.wav"), "precious");
    Process process = stuckRender(old);
    process.toHandle().destroy();
    assertThat(Cli.finish(process).err()).contains("interrupted", "out.partial.wav");
    assertThat(Checks.samplesOf(folder.resolve("out.partial.wav"))).hasSize(8000);
    assertThat(old).hasContent("precious");
  }

  @Test
  void aKillLeavesTheOldFile() throws Exception {
    Path old = Files.writeString(folder.resolve("out.wav"), "precious");
    stuckRender(old).destroyForcibly().waitFor();
    assertThat(old).hasContent("precious");
  }

  @Test
  void aDiskThatFillsLeavesTheOldFile() throws Exception {
    Path old = Files.writeString(folder.resolve("out.wav"), "precious");
    ProcessBuilder render = Cli.process(Cli.csd(folder, "", Cli.TONE, "i 1 0 60"), "-o", old);
    render
        .command()
        .addAll(0, List.of("sh", "-c", "ulimit -f 200; trap '' XFSZ; exec \"$@\"", "sh"));
    assertThat(Cli.finish(render.start()).expect(2).err()).contains("out.wav", "cannot write");
    assertThat(old).hasContent("precious");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("out.wav", "piece.csd");
  }

  @Test
  void aClosedPipeEndsTheRunQuietly() throws Exception {
    Process process = Cli.process(Cli.csd(folder, "", Cli.TONE, "i 1 0 z"), "-o", "stdout").start();
    assertThat(process.getInputStream().readNBytes(4)).asString().isEqualTo("RIFF");
    process.getInputStream().close();
    assertThat(Cli.finish(process).expect(0).err()).isEmpty();
  }

  @Test
  void linksPipesAndDevicesStayWhatTheyAre() throws Exception {
    Path piece = Cli.csd(folder, "", Cli.TONE, "i 1 0 0.1");
    Path link = Files.createSymbolicLink(folder.resolve("link.wav"), Path.of("real.wav"));
    Cli.run(piece, "-o", link).expect(0);
    assertThat(link).isSymbolicLink();
    Path fifo = folder.resolve("fifo");
    Checks.run("mkfifo", fifo);
    CompletableFuture<Cli> writing =
        CompletableFuture.supplyAsync(() -> Cli.run(piece, "-o", fifo));
    Cli.run("compare", folder.resolve("real.wav"), fifo).expect(0);
    writing.get().expect(0);
    Cli.run(piece, "-o", "/dev/null").expect(0);
    assertThat(Cli.run(piece, "-o", piece).expect(2).err()).contains("would replace");
  }

  @Test
  void neitherLocaleNorCharsetNorALackOfFusedMultiplyAddChangesTheResult() throws Exception {
    Path piece =
        Cli.csd(
            folder, "--format=double", Cli.TONE + "\nprints \"%.2f \u00e9\\n\", 1.5", "i 1 0 20");
    Path output = folder.resolve("PIECE.AIFF");
    Cli usual = Cli.run(piece, "-o", output).expect(0);
    Path first = Files.move(output, folder.resolve("first.aiff"));
    Cli turkish =
        Cli.finish(
            Cli.process(
                    "-Duser.language=tr",
                    "-Duser.country=TR",
                    "-Dfile.encoding=ISO-8859-9",
                    "-XX:-UseFMA",
                    piece,
                    "-o",
                    output)
                .start());
    assertThat(turkish.err()).isEqualTo(usual.err()).contains("1.50 \u00e9");
    Cli.run("compare", first, output, "--tolerance-db=-250").expect(0);
  }

  @Test
  void aSignalKeepsAnOpenStemUnderAnotherName() throws Exception {
    Path old = Files.writeString(folder.resolve("stem.wav"), "precious");
    String orchestra = STUCK_AFTER_A_SECOND + "\ninstr 3\nfout \"stem.wav\", 14, a(0.5)\nendin";
    Process process =
        Cli.process(Cli.csd(folder, "", orchestra, "i 3 0 2\ni 2 1 1"), "-n", "--write-in", folder)
            .start();
    assertThat(process.getErrorStream().readNBytes(5)).asString().isEqualTo("stuck");
    process.toHandle().destroy();
    assertThat(Cli.finish(process).err()).contains("kept in " + folder.resolve("stem.partial.wav"));
    assertThat(Checks.samplesOf(folder.resolve("stem.partial.wav"))).hasSize(8000);
    assertThat(old).hasContent("precious");
  }
}
