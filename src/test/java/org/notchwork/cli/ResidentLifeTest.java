package org.notchwork.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.notchwork.testing.Checks;

/** The ways in which a resident ends, and what its clients then get. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ResidentLifeTest {
  private final List<ProcessHandle> started = new ArrayList<>();
  private Installation installed;

  @TempDir Path folder;

  @BeforeEach
  void install() throws IOException {
    installed = new Installation(folder.resolve("tools"));
  }

  @AfterEach
  void end() {
    started.forEach(ProcessHandle::destroyForcibly);
  }

  private ProcessHandle start() throws Exception {
    started.add(installed.startResident());
    return started.get(started.size() - 1);
  }

  /** It leaves a piece that ends in its place, for whoever reads the file next. */
  private Process stuck() throws IOException {
    Cli.csd(folder, "", Cli.STUCK, "i 1 0 1");
    Process client = installed.command(folder, "piece.csd", "-oout.wav").start();
    started.add(client.toHandle());
    assertThat(client.getErrorStream().readNBytes(5)).asString().isEqualTo("stuck");
    Cli.csd(folder, "", Cli.TONE, "i 1 0 1");
    return client;
  }

  private long jvmsForARender() throws Exception {
    long before = installed.jvmsStarted();
    assertThat(
            installed
                .run(folder, "piece.csd")
                .expect(0)
                .err()
                .replaceFirst(".*quick starts.*\n", ""))
        .hasLineCount(1);
    return installed.jvmsStarted() - before;
  }

  @Test
  void killedInMidRenderItsClientFinishesInAFreshJvm() throws Exception {
    ProcessHandle resident = start();
    Process client = stuck();

    resident.destroyForcibly();

    assertThat(Cli.finish(client).expect(0).err()).contains("starts again", "out.wav: 1.000 s");
    assertThat(Checks.samplesOf(folder.resolve("out.wav"))).hasSize(8000);
    assertThat(installed.run(folder, "resident", "status").expect(1).out()).contains("no resident");
    assertThat(jvmsForARender()).isOne();

    start();
    assertThat(jvmsForARender()).isZero();
    assertThat(installed.run(folder, "resident", "stop").expect(0).out()).contains("has stopped");
    installed.awaitDeparture();
    assertThat(jvmsForARender()).isOne();
  }

  @Test
  void aRebuiltJarSendsNewRendersElsewhereWhileTheOldOnesFinish() throws Exception {
    start();
    Process client = stuck();

    installed.buildJar("another build");

    assertThat(jvmsForARender()).isOne();
    client.toHandle().destroy();
    assertThat(Cli.finish(client).expect(143).err()).contains("kept in out.partial.wav");
    installed.awaitDeparture();
  }

  @Test
  void itLeavesWhenIdle() throws Exception {
    installed.run(folder, "resident", "start", "--warm-up=0", "--idle=0.001").expect(0);
    installed.awaitDeparture();
    assertThat(installed.home().resolve("current")).doesNotExist();
  }

  @Test
  void itStartsOnlyInAPrivateFolderAndFromTheShellLauncher() throws Exception {
    Files.createDirectories(installed.home());
    Files.setPosixFilePermissions(installed.home(), PosixFilePermissions.fromString("rwxr-xr-x"));

    assertThat(installed.run(folder, "resident", "start").expect(2).err()).contains("0700");
    assertThat(Cli.run("resident", "start").expect(2).err()).contains("shell launcher");
  }
}
