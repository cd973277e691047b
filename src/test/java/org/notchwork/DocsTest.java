package org.notchwork;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.notchwork.audio.Container;
import org.notchwork.audio.SampleFormat;
import org.notchwork.audio.SoundFormat;
import org.notchwork.cli.Cli;
import org.notchwork.testing.Checks;

/** Runs the notchwork commands that the docs show, and compiles and runs their Java. */
class DocsTest {
  private static final Pattern FILE_OF_THE_READER =
      Pattern.compile("[\\w-]+\\.(wav|flac|png|csv|html)");

  @TempDir Path folder;

  static Stream<Path> pages() throws IOException {
    return Stream.concat(
        Stream.of(Path.of("README.md")),
        Stream.of(new File("docs").listFiles())
            .map(File::toPath)
            .filter(page -> page.toString().endsWith(".md")));
  }

  private static List<String> blocks(Path page, String language) throws IOException {
    return Pattern.compile("(?s)```" + language + "\n(.*?)```")
        .matcher(Files.readString(page))
        .results()
        .map(found -> found.group(1))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void commandsSucceedAndLinksLeadSomewhere(Path page) throws IOException {
    Checks.write(
        folder.resolve("guitar.wav"),
        new SoundFormat(Container.WAV, SampleFormat.INT16, 44100, 1),
        new Random(1).doubles(9000, -0.2, 0.2).toArray());
    Pattern.compile("]\\(([^)#]+)")
        .matcher(Files.readString(page))
        .results()
        .forEach(link -> assertThat(page.resolveSibling(link.group(1))).exists());
    for (String line :
        String.join("", blocks(page, "sh"))
            .lines()
            .filter(line -> line.startsWith("./notchwork "))
            .toList()) {
      if (line.contains("crosscheck") && !line.contains("--references")) {
        Checks.liveCsound();
      }
      Stream<String> words = Stream.of(line.replaceFirst(" +#.*", "").split(" +")).skip(1);
      Cli.run(
              words
                  .map(
                      word ->
                          FILE_OF_THE_READER.matcher(word).matches() ? folder.resolve(word) : word)
                  .toArray())
          .expect(0);
    }
  }

  @Test
  void javaCompilesAndRuns() throws Exception {
    List<String> snippets = blocks(Path.of("docs/embedding.md"), "java");
    assertThat(snippets).isNotEmpty();
    String imports =
        Stream.of(
                "org.notchwork",
                "org.notchwork.dsp",
                "org.notchwork.effect",
                "org.notchwork.audio",
                "org.notchwork.analysis",
                "java.nio.file",
                "java.time")
            .map(name -> "import " + name + ".*;\n")
            .collect(Collectors.joining());
    String body =
        snippets.stream()
            .map(
                code ->
                    "{\n"
                        + FILE_OF_THE_READER
                            .matcher(code)
                            .replaceAll(name -> folder + "/" + name.group())
                        + "}\n")
            .collect(Collectors.joining());
    Path source =
        Files.writeString(
            folder.resolve("Shown.java"),
            imports
                + "class Shown { public static void main(String[] a) throws Exception {\n"
                + body
                + "}}");
    Checks.run(
        Path.of(System.getProperty("java.home"), "bin", "java"),
        "-cp",
        System.getProperty("java.class.path"),
        source);
  }
}
