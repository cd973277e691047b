package org.notchwork.opcode.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.notchwork.Diagnostic;
import org.notchwork.Engine;
import org.notchwork.Piece;
import org.notchwork.PieceListener;
import org.notchwork.audio.SoundReader;
import org.notchwork.cli.Cli;
import org.notchwork.lang.orchestra.Trait;
import org.notchwork.opcode.catalog.Catalog;
import org.notchwork.testing.Checks;

/** The files that a piece writes, and the promise of docs/trust.md for all that names a file. */
@EnabledOnOs(OS.LINUX)
class WritingTest {
  private static final String HEADER =
      "sr = 4000\nksmps = 20\n0dbfs = 1\ngi1 ftgen 1, 0, 16, 10, 1\n";
  private static final Map<String, String> WRITERS =
      Map.of(
          "fout", "fout NAME, 14, a(1)",
          "fprints", "fprints NAME, \"x\"",
          "fprintks", "fprintks NAME, \"x\"",
          "fiopen", "i1 fiopen NAME, 0\nfouti i1, 0, 0, 1",
          "ftsave", "ftsave NAME, 1, 1",
          "ftaudio", "i1 ftaudio 1, NAME, 14\nk1 ftaudio 1, 1, NAME, 14");

  @TempDir Path folder;

  static Stream<String> writers() {
    return WRITERS.values().stream().sorted();
  }

  static Stream<String> readers() {
    return Stream.of(
        "a1 diskin2 NAME",
        "i1 ftgen 0, 0, 0, 1, NAME, 0, 0, 0",
        "i1 ftgen 0, 0, 8, 23, NAME",
        "i1 filelen NAME",
        "ftload NAME, 1, 1",
        "S1, i1 readfi NAME",
        "i1 fiopen NAME, 1");
  }

  private static String named(String code, Object name) {
    return code.replace("NAME", "\"" + name + "\"");
  }

  private Cli render(String options, String code, String... flags) throws IOException {
    Files.writeString(
        folder.resolve("piece.csd"),
        Checks.csd(
            options,
            HEADER + "instr 1\n" + code + "\nout upsamp(0.5)\nendin",
            "i 1 0 0.01\ni 1 0.02 0.01"));
    return Cli.in(
        folder, Stream.concat(Stream.of("piece.csd", "-omain.wav"), Stream.of(flags)).toArray());
  }

  private static List<String> filesIn(Path place) throws IOException {
    try (Stream<Path> all = Files.walk(place)) {
      return all.filter(file -> Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS))
          .map(file -> place.relativize(file).toString())
          .sorted()
          .toList();
    }
  }

  @Test
  void everyOpcodeThatSaysItWritesIsTestedHere() {
    Catalog catalog = new Catalog(Map.of());
    assertThat(
            catalog.names().stream()
                .filter(
                    name ->
                        catalog.formsOf(name).stream()
                            .anyMatch(form -> form.has(Trait.WRITES_FILES, List.of()))))
        .containsExactlyInAnyOrderElementsOf(WRITERS.keySet());
  }

  @ParameterizedTest
  @MethodSource("writers")
  void withoutTheUsersWordNothingIsWritten(String code) throws IOException {
    Files.writeString(folder.resolve("flags"), "--write-in .");
    Files.writeString(folder.resolve(".csound6rc"), "--write-in . -@flags");
    String said =
        render("--write-in=. -@flags", named(code, "a") + "\n" + named(code, "b")).expect(0).err();
    assertThat(said).containsOnlyOnce("--write-in FOLDER").contains("may not choose where");
    assertThat(filesIn(folder)).containsExactly(".csound6rc", "flags", "main.wav", "piece.csd");
    assertThat(Checks.samplesOf(folder.resolve("main.wav"))).hasSize(120).startsWith(0.5);
  }

  @ParameterizedTest
  @MethodSource("writers")
  void withItOnlyTheFolderIsWritten(String code) throws Exception {
    Path notes = Files.writeString(folder.resolve("notes"), "precious");
    Path stems = Files.createDirectory(folder.resolve("stems"));
    Files.createSymbolicLink(stems.resolve("link"), notes);
    Files.createSymbolicLink(stems.resolve("dangling"), folder.resolve("new"));
    Files.createSymbolicLink(stems.resolve("up"), folder);
    Files.createLink(stems.resolve("hard"), notes);
    Checks.run("mkfifo", stems.resolve("fifo"));
    for (Object name :
        List.of(
            "../notes",
            "sub/../../new",
            notes,
            stems + "/../notes",
            "link",
            "dangling",
            "up/notes",
            "fifo",
            ".csound6rc",
            ".git/config")) {
      assertThat(render("", named(code, name), "--write-in", "stems").expect(1).err())
          .contains("cannot write");
    }
    render(
            "--env:SFDIR=" + folder,
            named(code, "hard") + "\n" + named(code, "sub/a"),
            "--write-in=stems")
        .expect(0);
    for (String name : List.of("piece.csd", "main.wav")) {
      assertThat(render("", named(code, name), "--write-in=.").expect(1).err())
          .contains("the piece itself, or its main output");
    }
    assertThat(notes).hasContent("precious");
    assertThat(filesIn(folder))
        .containsExactly("main.wav", "notes", "piece.csd", "stems/hard", "stems/sub/a");
  }

  @ParameterizedTest
  @MethodSource("readers")
  void whatWasNotWrittenIsNotReadFromAnOlderFile(String reader) throws IOException {
    render("", "").expect(0);
    Files.copy(folder.resolve("main.wav"), folder.resolve("old.wav"));
    assertThat(
            render("", "i0 ftaudio 1, \"./old.wav\", 14\n" + named(reader, "old.wav"))
                .expect(1)
                .err())
        .contains("cannot read 'old.wav' back", "--write-in");
  }

  @Test
  void readersStayWithinWhatTheHostAllows() throws IOException {
    Path secret = Files.writeString(folder.resolve("secret"), "1 2 3");
    Path open = Files.createDirectory(folder.resolve("open"));
    Files.createSymbolicLink(open.resolve("up"), folder);
    for (String reader : Stream.concat(readers(), Stream.of("S1[] directory NAME")).toList()) {
      for (Object name : List.of(secret, "up/secret", "../secret")) {
        StringBuilder said = new StringBuilder();
        PieceListener listener =
            new PieceListener() {
              @Override
              public void diagnosed(Diagnostic diagnostic) {
                said.append(diagnostic);
              }
            };
        String code =
            named(
                reader,
                reader.contains("directory") ? name.toString().replace("/secret", "") : name);
        try (Engine engine =
            Piece.fromText(HEADER + "instr 1\n" + code + "\nendin", "i 1 0 0.01")
                .readOnlyFrom(open)
                .compile()
                .start(listener)) {
          engine.render();
        }
        assertThat(said).as(code).contains("this piece may read");
      }
    }
  }

  @Test
  void aHostsFilesAppearAtTheEndAndNoRehearsalWritesAny() throws IOException {
    Piece piece =
        Piece.fromText(
                HEADER + "instr 1\nfout \"a.wav\", 16, upsamp(0.5)\nfprints \"log\", \"x\"\nendin",
                "i 1 0 -1\nf 0 0.01")
            .writeIn(folder)
            .compile();
    try (Engine engine = piece.start()) {
      engine.prepare();
      engine.perform(new double[20]);
    }
    assertThat(filesIn(folder)).isEmpty();
    try (Engine engine = piece.start()) {
      assertThat(engine.process(null, new float[100], 100)).isEqualTo(40);
    }
    assertThat(folder.resolve("log")).hasContent("x");
    assertThat(Checks.samplesOf(folder.resolve("a.wav"))).hasSize(40).containsOnly(0.5);
  }

  @Test
  void closingAnEndlessPieceKeepsItsRecording() throws IOException {
    try (Engine engine =
        Piece.fromText(HEADER + "instr 1\nfout \"a.wav\", 16, a(0)\nendin", "i 1 0 z")
            .writeIn(folder)
            .compile()
            .start()) {
      engine.perform(new double[20]);
    }
    assertThat(filesIn(folder)).containsExactly("a.partial.wav");
    assertThat(Checks.samplesOf(folder.resolve("a.partial.wav"))).hasSize(20);
  }

  @Test
  void aRenderThatFailsLeavesTheOldFiles() throws IOException {
    Path old =
        Files.writeString(
            Files.createDirectory(folder.resolve("stems")).resolve("a.wav"), "precious");
    render("", "fout \"a.wav\", 14, a(1)\nk1[] init 2 ^ 30", "--write-in=stems").expect(2);
    assertThat(old).hasContent("precious");
    assertThat(filesIn(old.getParent())).hasSize(1);
  }

  @Test
  void soundoutFailsAsInCsound() throws IOException {
    assertThat(render("", "soundout a(1), \"a.raw\"", "--write-in=.").expect(1).err())
        .contains("use fout");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "reference-outputs/cases/file/stems.csd",
        "reference-outputs/cases/file/logs.csd",
        "src/test/resources/read-back.csd"
      })
  void everyFileEqualsCsounds(Path piece) throws Exception {
    Checks.assumeInstalled("csound");
    Path inputs = Path.of("reference-outputs/cases").toAbsolutePath();
    Files.createSymbolicLink(folder.resolve("sound-io"), inputs.resolve("sound-io"));
    Path theirs = Files.createDirectory(folder.resolve("theirs"));
    Path ours = Files.createDirectory(folder.resolve("ours"));
    for (Path side : List.of(theirs, ours)) {
      Files.copy(piece, side.resolve("piece.csd"));
      Files.copy(inputs.resolve("file/lines.in"), side.resolve("lines.in"));
    }
    Checks.run(
        "sh",
        "-c",
        "cd \"$0\" && timeout 60 csound -d -W -3 -o main.wav piece.csd </dev/null",
        theirs);
    Cli.in(ours, "piece.csd", "-3", "-omain.wav", "--write-in=.").expect(0);
    Files.delete(folder.resolve("sound-io"));
    assertThat(filesIn(ours)).hasSizeGreaterThan(5).isEqualTo(filesIn(theirs));
    assertThat(filesIn(ours))
        .allSatisfy(
            name -> {
              Path expected = theirs.resolve(name);
              if (Files.readString(expected, StandardCharsets.ISO_8859_1)
                  .matches("(?s)(RIFF|FORM).*")) {
                try (SoundReader wanted = SoundReader.open(expected);
                    SoundReader got = SoundReader.open(ours.resolve(name))) {
                  assertThat(got.format()).as(name).isEqualTo(wanted.format());
                  assertThat(Checks.samplesOf(got))
                      .as(name)
                      .containsExactly(Checks.samplesOf(wanted), within(1e-12));
                }
              } else {
                assertThat(Files.mismatch(ours.resolve(name), expected)).as(name).isEqualTo(-1);
              }
            });
  }
}
