package org.notchwork.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.notchwork.cli.console.Caller;
import org.notchwork.cli.console.Deputy;
import org.notchwork.cli.console.Terminal;
import org.notchwork.lang.source.WorkingFolder;
import org.notchwork.testing.Checks;

/** One run of the command line, in this JVM. */
public record Cli(int status, byte[] bytes, String err) {
  static final String TONE =
      "sr = 8000\nksmps = 8\n0dbfs = 1\ninstr 1\naSaw phasor 110\naWet phaser1 aSaw - 0.5, 900, 4, 0.3\nout aWet * 0.3\nendin";

  /** Says "stuck" after a tenth of a second of sound, and then runs until it is stopped. */
  static final String STUCK =
      TONE.replace(
          "endin",
          "if timeinsts() > 0.1 then\nprintks \"stuck\\n\", 0\nspin:\nkgoto spin\nendif\nendin");

  /** Asks for 8 GB, a table at a time. */
  static final String GREEDY =
      "instr 1\niCount = 0\nwhile iCount < 8000 do\niTable ftgen 0, 0, 131072, 2, 1\niCount += 1\nod\nendin";

  public static Cli run(Object... arguments) {
    Map<String, String> environment = new HashMap<>(System.getenv());
    environment.remove("HOME"); // where the developer may have a .csound6rc
    return withInput(new byte[0], environment, arguments);
  }

  /** A render with another working folder, and no variables. */
  public static Cli in(Path folder, Object... arguments) {
    return as(new Deputy(WorkingFolder.at(folder), () -> {}), new byte[0], Map.of(), arguments);
  }

  public static Cli withInput(byte[] input, Map<String, String> environment, Object... arguments) {
    return as(Caller.PROCESS, input, environment, arguments);
  }

  private static Cli as(
      Caller caller, byte[] input, Map<String, String> environment, Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Main.run(
            Stream.of(arguments).map(String::valueOf).toList(),
            new Terminal(new ByteArrayInputStream(input), out, err, environment, false),
            caller);
    return new Cli(status, out.toByteArray(), err.toString(StandardCharsets.UTF_8));
  }

  /** The same in a process of its own. Arguments that start with -X or -D go to the JVM. */
  static ProcessBuilder process(Object... arguments) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
    Stream.of(arguments)
        .map(String::valueOf)
        .forEach(word -> command.add(word.matches("-[XD].+") ? 1 : command.size(), word));
    return new ProcessBuilder(command);
  }

  static Cli finish(Process process) throws IOException, InterruptedException {
    String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
    return new Cli(process.waitFor(), new byte[0], err);
  }

  static Path csd(Path folder, String flags, String orchestra, String score) throws IOException {
    return Files.writeString(folder.resolve("piece.csd"), Checks.csd(flags, orchestra, score));
  }

  public String out() {
    return new String(bytes, StandardCharsets.UTF_8);
  }

  public Cli expect(int expected) {
    assertThat(status).as(err + out()).isEqualTo(expected);
    assertThat(err).doesNotContain("\tat ", "Notchwork itself");
    return this;
  }

  /** The number, or the list of numbers, of a JSON field. */
  public double[] numbers(String field) {
    Matcher found = Pattern.compile("\"" + field + "\": (\\[[^]]*|[^,}]*)").matcher(out());
    assertThat(found.find()).as(out()).isTrue();
    return Stream.of(found.group(1).replace("[", "").split(","))
        .mapToDouble(Double::parseDouble)
        .toArray();
  }
}
