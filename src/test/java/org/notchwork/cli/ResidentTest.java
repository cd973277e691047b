package org.notchwork.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.notchwork.cli.resident.Practice;
import org.notchwork.testing.Checks;

/** What one resident, shared by all these tests, does for the launcher. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ResidentTest {
  private static Installation installed;
  private static ProcessHandle resident;

  @TempDir Path folder;

  @BeforeAll
  static void start(@TempDir Path root) throws Exception {
    installed = new Installation(root.resolve("my tools"));
    resident = installed.startResident();
  }

  @AfterAll
  static void end() {
    resident.destroyForcibly();
  }

  private static Cli served(ProcessBuilder command) throws Exception {
    return withJvms(0, command);
  }

  private static Cli withJvms(int count, ProcessBuilder command) throws Exception {
    long before = installed.jvmsStarted();
    Cli run = Installation.finish(command.start());
    assertThat(installed.jvmsStarted() - before).as(run.err()).isEqualTo(count);
    return run;
  }

  private Process stuck(String shell) throws IOException {
    Cli.csd(folder, "", Cli.STUCK, "i 1 0 0.05\ni 1 0.05 1");
    Process process =
        installed.command(shell, "exec \"$@\"", folder, "piece.csd", "-oout.wav").start();
    assertThat(process.getErrorStream().readNBytes(5)).asString().isEqualTo("stuck");
    return process;
  }

  private byte[] tone() throws IOException {
    Path piece = Cli.csd(folder, "", Cli.TONE, "i 1 0 0.2");
    return Files.readAllBytes(render(piece));
  }

  private Path render(Path piece) {
    Cli.run(piece, "-o", folder.resolve("expected.wav")).expect(0);
    return folder.resolve("expected.wav");
  }

  @Test
  void foldersVariablesMessagesAndStatusAreThoseOfAFreshProcess() throws Exception {
    for (String name : List.of("real/sounds", "real/out", "real/library", "real/pieces")) {
      Files.createDirectories(folder.resolve(name));
    }
    Path work = Files.createSymbolicLink(folder.resolve("link"), folder.resolve("real"));
    Files.write(work.resolve("sounds/in.wav"), tone());
    Files.writeString(work.resolve("sounds/bad.wav"), "not a sound");
    Files.writeString(work.resolve(".csound6rc"), "-3 -@flags");
    Files.writeString(work.resolve("flags"), "--ksmps=4.5");
    Files.writeString(
        work.resolve("library/a.udo"), "opcode Half, a, a\naIn xin\nxout aIn / 2\nendop");
    Files.writeString(work.resolve("bad.inc"), "instr 2\naIn soundin \"bad.wav\"\nendin\n");
    String orchestra =
        "sr = 8000\n#include \"bad.inc\"\ninstr 1\nprints \"é%s\\n\", \"$WORD\"\nout Half(soundin:a(\"in.wav\"))\nendin";
    Cli.csd(work.resolve("pieces"), "", orchestra, "i 1 0 0.1\ni 2 0 0.1");
    String line =
        "cd '" + work + "' && SSDIR=sounds SFDIR=out CS_UDO_DIR=library SFOUTYP=AIFF \"$@\"";
    Object[] arguments = {"pieces/piece.csd", "--omacro:WORD=a  'b' *", "-o", "a\nb"};

    Cli warm = served(installed.command("sh", line, folder, arguments));
    Path first = Files.move(work.resolve("out/a\nb"), folder.resolve("first"));
    Cli fresh = withJvms(1, installed.command("sh", "export TZ=UTC; " + line, folder, arguments));

    assertThat(warm.expect(1).err())
        .isEqualTo(fresh.expect(1).err())
        .contains("flags of .csound6rc", "sounds/bad.wav", "éa  'b' *", "out/a\nb: 0.100 s");
    assertThat(first).hasSameBinaryContentAs(work.resolve("out/a\nb"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"sh", "bash", "busybox sh"})
  void shortMessagesPassThroughTheShellUnchanged(String shell) throws Exception {
    Checks.assumeInstalled(shell.split(" ")[0]);
    Cli.csd(
        folder, "", "instr 1\nputs {{ \t-n $x *%s\\q \n\nstream\n>0\n7}}, 1\nendin", "i 1 0 0.1");

    Cli run = served(installed.command(shell, "exec \"$@\"", folder, "piece.csd", "-n"));

    assertThat(run.expect(0).err()).startsWith(" \t-n $x *%s\\q \n\nstream\n>0\n7\nno sound");
  }

  @Test
  void refusalsKeepTheNamesAsTyped() throws Exception {
    tone();
    assertThat(served(installed.command(folder, "none.csd")).expect(2).err())
        .isEqualTo("notchwork: error: none.csd: no such file\n");
    assertThat(served(installed.command(folder, "piece.csd", "-ono/a.wav")).expect(2).err())
        .isEqualTo("notchwork: error: no/a.wav: cannot write: no such file or folder\n");
    assertThat(served(installed.command(folder, "piece.csd", "-opiece.csd")).expect(2).err())
        .contains("the output piece.csd would replace the input piece.csd");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\"$@\" piece.csd -o stdout | cat >out.wav",
        "\"$@\" piece.csd -o /dev/fd/7 7>out.wav",
        "mkfifo pipe; cat pipe >out.wav & \"$@\" piece.csd -o pipe; wait",
        "\"$@\" /dev/stdin -o out.wav <piece.csd",
        "ln -s /proc/self/cwd here; \"$@\" piece.csd -o here/out.wav; rm here",
        "ln -s /proc/self me; ln -s me/cwd/out.wav link.wav; \"$@\" piece.csd -o link.wav; rm me link.wav",
        "ln -s /proc/self/cwd here; SFDIR=here \"$@\" here/piece.csd -o out.wav; rm here",
        "umask 066; \"$@\" piece.csd -o out.wav",
        "NOTCHWORK_OPTS=-Xmx100m \"$@\" piece.csd -o out.wav"
      })
  void whatItCannotDoExactlyGoesToAFreshJvmUnnoticed(String line) throws Exception {
    tone();
    Files.writeString(folder.resolve(".csound6rc"), "-W");

    Cli run = withJvms(1, installed.command("sh", line, folder));

    assertThat(run.expect(0).err()).hasLineCount(2).startsWith("with the flags of .csound6rc");
    assertThat(Checks.samplesOf(folder.resolve("out.wav")))
        .isEqualTo(Checks.samplesOf(folder.resolve("expected.wav")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"sh", "bash", "busybox sh"})
  void aSignalKeepsWhatWasRendered(String shell) throws Exception {
    Checks.assumeInstalled(shell.split(" ")[0]);
    long before = installed.jvmsStarted();
    Process client = stuck(shell);

    // A shell cannot catch Ctrl-C if it was started with that ignored, as a background job is.
    boolean catches = Checks.run("sh", "-c", "trap 'echo yes' INT; kill -INT $$").contains("yes");
    Checks.run("sh", "-c", "kill -" + (catches ? "INT " : "TERM ") + client.pid());

    assertThat(Cli.finish(client).expect(catches ? 130 : 143).err())
        .contains("interrupted; kept in out.partial.wav: 0.");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("piece.csd", "out.partial.wav");
    assertThat(Checks.samplesOf(folder.resolve("out.partial.wav")).length).isBetween(400, 1200);
    assertThat(installed.jvmsStarted()).isEqualTo(before);
  }

  @Test
  void aKilledClientsRenderEndsAndLeavesNothing() throws Exception {
    Process client = stuck("sh");
    assertThat(folder.toFile().list()).hasSize(2);

    client.destroyForcibly().waitFor();

    while (folder.toFile().list().length > 1) {
      Thread.sleep(20);
    }
    byte[] expected = tone();
    assertThat(served(installed.command(folder, "piece.csd")).expect(0).err()).hasLineCount(1);
    assertThat(folder.resolve("test.wav")).hasBinaryContent(expected);
  }

  @Test
  void severalAtOnceEachGetTheirOwnSoundAndMessages() throws Exception {
    long before = installed.jvmsStarted();
    List<Process> clients = new ArrayList<>();
    for (int i = 0; i < 6; i++) {
      String noisy = Cli.TONE.replace("aSaw phasor 110", "print p4\naSaw rand p4 / 9");
      Files.writeString(folder.resolve(i + ".csd"), Checks.csd("", noisy, "i 1 0 1 " + i));
      clients.add(installed.command(folder, i + ".csd", "-o", i + ".wav").start());
    }
    for (int i = 0; i < 6; i++) {
      assertThat(Cli.finish(clients.get(i)).expect(0).err())
          .hasLineCount(2)
          .contains("p4 = " + i, i + ".wav");
      assertThat(folder.resolve(i + ".wav"))
          .hasSameBinaryContentAs(render(folder.resolve(i + ".csd")));
    }
    assertThat(installed.jvmsStarted()).isEqualTo(before);

    Cli batch = served(installed.command(folder, "1.csd", "none.csd", "2.csd", "-o", "all/"));
    assertThat(batch.expect(2).err()).contains("all/1.wav", "1 of 3 pieces failed: none.csd");
    assertThat(folder.resolve("all/2.wav")).hasSameBinaryContentAs(folder.resolve("2.wav"));
  }

  @Test
  void aPieceThatRunsOutOfMemoryOrStackBringsNoOtherDown() throws Exception {
    Process neighbour = stuck("sh");
    String endless =
        "opcode Deep, i, i\niN xin\nxout Deep(iN)\nendop\ninstr 1\nprint Deep(1)\nendin";
    Files.writeString(folder.resolve("deep.csd"), Checks.csd("", endless, "i 1 0 1"));
    Files.writeString(folder.resolve("greedy.csd"), Checks.csd("", Cli.GREEDY, "i 1 0 1"));

    assertThat(served(installed.command(folder, "deep.csd", "-n")).err()).contains("deep");
    assertThat(withJvms(1, installed.command(folder, "greedy.csd", "-n")).expect(2).err())
        .containsOnlyOnce("more memory");

    neighbour.toHandle().destroy();
    assertThat(Cli.finish(neighbour).expect(143).err()).contains("kept in out.partial.wav");
    tone();
    served(installed.command(folder, "piece.csd")).expect(0);
  }

  @Test
  void itsFolderIsPrivateAndASecondStartFindsTheFirst() throws Exception {
    assertThat(Files.getPosixFilePermissions(installed.home()))
        .isEqualTo(PosixFilePermissions.fromString("rwx------"));
    assertThat(installed.startResident()).isEqualTo(resident);
    assertThat(installed.run(folder, "resident", "status").expect(0).out())
        .contains("process " + resident.pid());
  }

  @Test
  void theLauncherPassesOnEveryVariableThatARenderReads() throws IOException {
    String manual = Files.readString(Path.of("docs/environment.md"));
    Matcher variable = Pattern.compile("(?m)^\\| `([A-Z_]+)`").matcher(manual);
    assertThat(variable.results().map(found -> found.group(1)))
        .isNotEmpty()
        .allSatisfy(
            name ->
                assertThat(Path.of("src/dist/lib/resident.sh"))
                    .content()
                    .contains(name + "=${" + name));
  }

  @Test
  void itsPracticePiecePlaysWithoutAFault() throws IOException {
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    int status = Practice.run(Main::run, folder, Duration.ZERO, messages);
    assertThat(status).as(messages.toString()).isZero();
    assertThat(messages.toString()).contains("out.aif: 0.500 s").doesNotContain("NaN");
  }
}
