package org.notchwork.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.notchwork.render.options.Flag;
import org.notchwork.testing.Checks;

/** A piece decides every byte of its output, so it may not send that just anywhere. */
@EnabledOnOs(OS.LINUX)
class OutputNameTest {
  @TempDir Path folder;
  private Path notes;

  @BeforeEach
  void writeNotes() throws IOException {
    folder = folder.toRealPath();
    notes =
        Files.writeString(
            Files.createDirectory(folder.resolve("else")).resolve("notes.txt"), "precious");
    Files.createSymbolicLink(folder.resolve("link.wav"), notes);
  }

  private Cli render(String ofPiece, Object... ofUser) throws IOException {
    Cli.csd(folder, ofPiece.replace("ELSE", notes.getParent().toString()), Cli.TONE, "i 1 0 0.01");
    return Cli.in(folder, Stream.concat(Stream.of("piece.csd"), Stream.of(ofUser)).toArray());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-o ELSE/notes.txt -h -c | not a sound file",
        "--output=else/notes.txt | not a sound file",
        "-o link.wav | else/notes.txt, which is not a sound file",
        "--env:SFDIR=ELSE -o notes.txt | not a sound file",
        "-o else/new.sh --format=raw | a name such as .raw",
        "--env:SFOUTYP=RAW -o else/new | a name such as .raw",
        "-o else/.profile | a hidden file",
        "-o /dev/zero | not a sound file"
      })
  void aPlaceThatIsNotForSoundIsRefused(String flags, String cause) throws IOException {
    assertThat(render(flags).expect(2).err()).contains("piece.csd:3:", cause);
    Files.writeString(folder.resolve("flags"), flags.replace("ELSE", "else"));
    assertThat(render("-@flags").expect(2).err()).contains(cause);
    Files.move(folder.resolve("flags"), folder.resolve(".csound6rc"));
    assertThat(render("").expect(2).err()).contains(".csound6rc:1:", cause);
    assertThat(notes).hasContent("precious");
    assertThat(notes.getParent().toFile().list()).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"-o else/take", "-o else/take.raw -h", "-o /dev/null -h"})
  void aSoundIsMadeAndReplaced(String flags) throws IOException {
    render(flags).expect(0);
    render(flags).expect(0);
    assertThat(folder.resolve(flags.split(" ")[1])).exists();
  }

  @Test
  void theUserMayReplaceAnything() throws IOException {
    render("-h -c", "-o", notes).expect(0);
    assertThat(notes).hasSize(80);
  }

  @Test
  void aPieceThatMovesTheUsersOutputIsHeldToTheSameRuleAndReported() throws IOException {
    render("--env:SFDIR=ELSE", "-o", "notes.txt").expect(2);
    assertThat(notes).hasContent("precious");
    assertThat(render("--env:SFDIR+=else", "-o", "song.wav").expect(0).err())
        .contains("warning", notes.resolveSibling("song.wav").toString());
    assertThat(render("", "--env:SFDIR=else", "-o", "song.wav").expect(0).err())
        .doesNotContain("warning");
  }

  @Test
  void headerlessOutputThatNobodyNamedGetsASoundsName() throws IOException {
    Path script = Files.writeString(folder.resolve("test"), "precious");
    render("-h").expect(0);
    render("-h", "-o", "else/").expect(0);
    assertThat(script).hasContent("precious");
    assertThat(List.of("test.raw", "else/piece.raw"))
        .allMatch(name -> Files.exists(folder.resolve(name)));
  }

  @Test
  void aStartUpFileBesideThePieceWritesNoLog() throws IOException {
    Files.writeString(folder.resolve(".csound6rc"), "-O else/notes.txt");
    assertThat(render("-n").expect(0).err()).contains("may not write a log file");
    assertThat(notes).hasContent("precious");
  }

  @Test
  void aNameThatJavaCannotDecodeIsRefused() throws Exception {
    ProcessBuilder render = Cli.process(Cli.csd(folder, "", Cli.TONE, "i 1 0 0.01"));
    render
        .command()
        .addAll(
            0,
            List.of(
                "sh", "-c", "exec \"$@\" -o \"$0/$(printf 'caf\\351.wav')\"", folder.toString()));
    render.environment().put("LC_ALL", "C.UTF-8");
    assertThat(Cli.finish(render.start()).expect(2).err()).contains("not UTF-8");
    assertThat(folder.toFile().list()).hasSize(3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"-n.csd", "--help"})
  void twoDashesEndTheFlags(String name) throws IOException {
    Files.move(Cli.csd(folder, "", Cli.TONE, "i 1 0 0.01"), folder.resolve(name));
    Cli.in(folder, "-o", "out.wav", "--", name).expect(0);
    assertThat(Checks.samplesOf(folder.resolve("out.wav"))).hasSize(80);
  }

  /**
   * Those that only read, or are refused, are tried too, so that a new flag cannot be forgotten.
   */
  @ParameterizedTest
  @EnumSource(Flag.class)
  void noFlagOfAPieceTouchesAFileThatItNames(Flag flag) throws IOException {
    for (String name : flag.names()) {
      if (flag.use() != Flag.Use.OBEYED || flag.usage().matches(".*(FILE|FOLDER)")) {
        String joined = name.length() == 2 ? name : name + "=";
        render(joined + "else/notes.txt -h");
        render(joined + "else/new.txt -h");
      }
    }
    assertThat(notes).hasContent("precious");
    assertThat(notes.getParent().toFile().list()).hasSize(1);
  }
}
