package org.notchwork.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The archive's launcher over the classes under test. Its Java notes each start, so that a test can
 * tell a fresh JVM from the resident, and makes no class-data archive.
 */
final class Installation {
  private final Path root;

  Installation(Path root) throws IOException {
    this.root = root;
    for (String name :
        List.of("bin/notchwork", "lib/launch.sh", "lib/resident.sh", "lib/jvm.options")) {
      Files.createDirectories(root.resolve(name).getParent());
      Files.copy(Path.of("src/dist", name), root.resolve(name));
    }
    Path java = root.resolve("bin/java");
    Files.writeString(
        java,
        """
        #!/bin/sh
        case $* in *Rehearsal) exit 1 ;; esac
        echo >>'%s/starts'
        exec '%s/bin/java' -XX:TieredStopAtLevel=1 "$@"
        """
            .formatted(root, System.getProperty("java.home")));
    assertThat(java.toFile().setExecutable(true)).isTrue();
    Files.createFile(root.resolve("starts"));
    buildJar("1");
  }

  /** Over the old one, in place. */
  void buildJar(String version) throws IOException {
    Manifest manifest = new Manifest();
    Attributes main = manifest.getMainAttributes();
    main.put(Attributes.Name.MANIFEST_VERSION, "1.0");
    main.put(Attributes.Name.IMPLEMENTATION_VERSION, version);
    main.put(
        Attributes.Name.CLASS_PATH,
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(entry -> Path.of(entry).toUri().toString())
            .collect(Collectors.joining(" ")));
    new JarOutputStream(Files.newOutputStream(root.resolve("lib/notchwork.jar")), manifest).close();
  }

  Path home() {
    return root.resolve("cache/notchwork/resident");
  }

  long jvmsStarted() throws IOException {
    return Files.size(root.resolve("starts"));
  }

  /** Runs a line of shell in which "$@" is the launcher with its arguments. */
  ProcessBuilder command(String shell, String line, Path folder, Object... arguments) {
    List<String> command = new ArrayList<>(List.of("sh", "-c", line, "sh"));
    command.addAll(List.of(shell.split(" ")));
    command.add(root.resolve("bin/notchwork").toString());
    Stream.of(arguments).map(String::valueOf).forEach(command::add);
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().keySet().retainAll(List.of("PATH"));
    builder.environment().put("JAVA_HOME", root.toString());
    builder.environment().put("XDG_CACHE_HOME", root.resolve("cache").toString());
    builder.environment().put("NOTCHWORK_OPTS", "-Xmx160m");
    return builder;
  }

  ProcessBuilder command(Path folder, Object... arguments) {
    return command("sh", "exec \"$@\"", folder, arguments);
  }

  Cli run(Path folder, Object... arguments) throws IOException, InterruptedException {
    return finish(command(folder, arguments).start());
  }

  /** For output that fits in a pipe. */
  static Cli finish(Process process) throws IOException, InterruptedException {
    Cli ended = Cli.finish(process);
    return new Cli(ended.status(), process.getInputStream().readAllBytes(), ended.err());
  }

  ProcessHandle startResident(String... options) throws IOException, InterruptedException {
    List<String> words = new ArrayList<>(List.of("resident", "start", "--warm-up=0"));
    words.addAll(List.of(options));
    String said = run(root, words.toArray()).expect(0).out();
    return ProcessHandle.of(Long.parseLong(said.replaceAll("\\D", ""))).orElseThrow();
  }

  /**
   * Waits until no resident has a workspace. A process that nobody reaps would seem alive for ever.
   */
  void awaitDeparture() throws InterruptedException {
    while (Stream.of(home().toFile().list()).anyMatch(name -> name.startsWith("workspace"))) {
      Thread.sleep(20);
    }
  }
}
