package org.notchwork.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.notchwork.testing.Checks;

/** The archive's shell launcher, with a stand-in for Java that prints its arguments. */
class LauncherTest {
  @TempDir Path folder;

  private static void script(Path file, String command) throws IOException {
    assertThat(Files.writeString(file, "#!/bin/sh\n" + command + "\n").toFile().setExecutable(true))
        .isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"sh", "bash", "busybox"})
  void itFindsItsFilesThroughLinksAndPassesEveryArgument(String shell)
      throws IOException, InterruptedException {
    Checks.assumeInstalled(shell);
    Path root = folder.toRealPath().resolve("my tools");
    for (String name : List.of("bin/notchwork", "lib/launch.sh", "lib/jvm.options")) {
      Files.createDirectories(root.resolve(name).getParent());
      Files.copy(Path.of("src/dist", name), root.resolve(name));
    }
    Files.createFile(root.resolve("lib/notchwork.jar"));
    script(root.resolve("bin/java"), "printf '[%s]' \"$@\"");
    Files.createSymbolicLink(folder.resolve("near"), Path.of("my tools/bin/notchwork"));
    Path link = Files.createSymbolicLink(folder.resolve("far"), folder.resolve("near"));
    String path = System.getenv("PATH");
    if (shell.equals("busybox")) {
      Path applets = Files.createDirectory(folder.resolve("applets"));
      String busybox = Checks.run("sh", "-c", "command -v busybox").trim();
      for (String applet : Checks.run(busybox, "--list").split("\n")) {
        script(applets.resolve(applet), "exec " + busybox + " " + applet + " \"$@\"");
      }
      path = applets.toString();
    }

    String printed =
        Checks.run(
            "env",
            "-i",
            "PATH=" + path,
            "HOME=" + folder,
            "JAVA_HOME=" + root,
            "NOTCHWORK_OPTS=-Xmx1g -Dx=*",
            shell.replace("busybox", "sh"),
            link,
            "a b.csd",
            "",
            "*");

    assertThat(printed)
        .isEqualTo(
            "notchwork: preparing for quick starts, which takes some seconds this once...\n"
                + "[@%1$s/jvm.options][-Xmx1g][-Dx=*][-cp][%1$s/notchwork.jar][org.notchwork.cli.Main][a b.csd][][*]"
                    .formatted(root.resolve("lib")));
    assertThat(folder.resolve(".cache/notchwork").toFile().list())
        .singleElement()
        .asString()
        .matches("classes(-\\w+){6}\\.jsa");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "chmod g+w .",
        "chmod o+w .",
        "chmod g+w *.jsa",
        "chmod o+w *.jsa",
        "chown 1 .",
        "chown 1 *.jsa"
      })
  void anArchiveThatAnotherUserCouldHaveWrittenIsNotUsed(String change) throws Exception {
    Installation installed = new Installation(folder);
    script(
        folder.resolve("bin/java"),
        "for a; do case $* in *share:dump*) case $a in *ArchiveFile=*) echo x >${a#*=}; esac; esac; done; echo \"$@\"");
    ProcessBuilder first = installed.command("sh", "umask 0; \"$@\"", folder);
    assertThat(Installation.finish(first.start()).out()).contains("SharedArchiveFile");
    assertThat(installed.run(folder).err()).isEmpty();

    boolean changed =
        new ProcessBuilder("sh", "-c", change)
                .directory(installed.home().getParent().toFile())
                .start()
                .waitFor()
            == 0;
    if (changed || change.startsWith("chmod")) { // only root can give a file away
      Cli run = installed.run(folder);
      assertThat(run.out()).contains("Main").doesNotContain("SharedArchiveFile");
      assertThat(run.err()).contains("another user owns or can write");
    }
  }
}
