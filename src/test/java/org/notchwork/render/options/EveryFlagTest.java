package org.notchwork.render.options;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.notchwork.cli.Cli;
import org.notchwork.testing.Checks;

/** Each of Csound's flags is obeyed, or leaves the sound as it is, or is refused by name. */
class EveryFlagTest {
  private static final String ORCHESTRA =
      "sr = 8000\nksmps = 8\ninstr 1\nout oscili(9000, 300)\nendin";

  @TempDir Path folder;

  private static Stream<String> all() throws IOException {
    return Files.readAllLines(Path.of("src/test/resources/options/csound-flags.txt")).stream()
        .filter(line -> !line.startsWith("#"));
  }

  private static String nameOf(String use) {
    return use.matches("-[^-+].*") ? use.substring(0, 2) : use.split("=")[0];
  }

  private static Stream<String> treatedAs(Flag.Use use) throws IOException {
    return all().filter(line -> Flag.named(nameOf(line)).use() == use);
  }

  static Stream<String> harmless() throws IOException {
    return treatedAs(Flag.Use.HARMLESS);
  }

  static Stream<String> refused() throws IOException {
    return treatedAs(Flag.Use.REFUSED);
  }

  private Cli render(String flags) throws IOException {
    Path piece =
        Files.writeString(folder.resolve("piece.csd"), Checks.csd(flags, ORCHESTRA, "i 1 0 0.02"));
    return Cli.run(piece, "-m0", "-o", "stdout");
  }

  @Test
  void everyFlagHasARow() throws IOException {
    assertThat(all().filter(use -> Flag.named(nameOf(use)) == null)).isEmpty();
  }

  @Test
  void theListHasAllThatCsoundsHelpNames() throws IOException, InterruptedException {
    Checks.assumeInstalled("csound");
    List<String> named = new ArrayList<>();
    Matcher name =
        Pattern.compile("(?m)^(-[-+][a-z0-9][-\\w]+|-\\w)")
            .matcher(Checks.run("sh", "-c", "csound --help || true"));
    while (name.find()) {
      named.add(name.group().replaceFirst("(strset|opcodes)N$", "$1"));
    }
    List<String> listed = all().toList();
    assertThat(named)
        .hasSizeGreaterThan(140)
        .allMatch(flag -> listed.stream().anyMatch(use -> use.startsWith(flag)));
  }

  @ParameterizedTest
  @MethodSource("harmless")
  void aHarmlessFlagChangesNoByte(String use) throws IOException {
    Cli with = render(use).expect(0);
    assertThat(with.err()).isEmpty();
    assertThat(with.bytes()).hasSizeGreaterThan(320).isEqualTo(render("").bytes());
  }

  @ParameterizedTest
  @MethodSource("refused")
  void aRefusedFlagIsNamedWhereItStands(String use) throws IOException {
    assertThat(render(use).expect(2).err())
        .contains("piece.csd:3:1: unsupported: Csound's flag " + nameOf(use) + " is not supported");
  }

  /** What they do is tested beside the code that does it. */
  @Test
  void noObeyedFlagIsMerelyParsed() throws IOException {
    StringBuilder source = new StringBuilder();
    try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String text = Files.readString(file);
        source.append(text.contains("Flag.") || text.contains(".flag()") ? text : "");
      }
    }
    assertThat(Stream.of(Flag.values()).filter(flag -> flag.use() == Flag.Use.OBEYED))
        .allMatch(
            flag ->
                Pattern.compile("(Flag\\.|case (\\w+, )*)" + flag + "\\b").matcher(source).find());
  }
}
