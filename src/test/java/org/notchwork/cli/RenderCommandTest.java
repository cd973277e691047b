package org.notchwork.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.notchwork.audio.Container;
import org.notchwork.audio.SampleFormat;
import org.notchwork.audio.SoundFormat;
import org.notchwork.audio.SoundReader;
import org.notchwork.testing.Checks;

class RenderCommandTest {
  @TempDir Path folder;

  private SoundFormat formatOf(Path file) throws IOException {
    try (SoundReader reader = SoundReader.open(file)) {
      return reader.format();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "-d, out.wav, WAV, INT24, 8000", "-s, out.AIFF, AIFF, INT16, 8000",
        "-dWf, out.aif, WAV, FLOAT, 8000",
    "-Al, out.wav, AIFF, INT32, 8000", "--format=double, out.au, AU, DOUBLE, 8000",
        "-r16000, out.flac, FLAC, INT24, 16000"
  })
  void flagsOverrideTheOptionsAndTheExtensionPicksTheContainer(
      String flag, String name, Container container, SampleFormat samples, int rate)
      throws IOException {
    Path piece = Cli.csd(folder, "-odac -iadc -3 -b 256 -+rtaudio=jack", Cli.TONE, "i 1 0 0.5");
    Cli run = Cli.run(flag, piece, "-o", folder.resolve(name)).expect(0);
    assertThat(formatOf(folder.resolve(name)))
        .isEqualTo(new SoundFormat(container, samples, rate, 1));
    assertThat(run.err()).contains("0.500 s", "peak -", "0 samples out of range");
  }

  @Test
  void isQuietUnderM0AndStopsAtTheDuration() throws IOException {
    Cli run =
        Cli.run(
                "render",
                "-m0",
                "--duration",
                "0.1005",
                "-h",
                "-o",
                "stdout",
                Cli.csd(folder, "", Cli.TONE, "i 1 0 z"))
            .expect(0);
    assertThat(run.err()).isEmpty();
    assertThat(run.bytes()).hasSize(2 * 804);
  }

  @Test
  void anEndlessNoteAsksForADurationUnlessItIsTurnedOff() throws IOException {
    String orchestra = Cli.TONE + "\ninstr 2\nturnoff2_i p4\nendin";
    Path ended = Cli.csd(folder, "", orchestra, "i 1 0 z\ni 2 0.1 0 1");
    assertThat(Cli.run("-h", "-o", "stdout", ended).expect(0).bytes()).hasSize(2 * 800);
    Path endless = Cli.csd(folder, "", orchestra, "i 1 0 z\ni 2 0.1 0 2");
    assertThat(Cli.run("-o", folder.resolve("endless.wav"), endless).expect(2).err())
        .contains("--duration");
    assertThat(folder.resolve("endless.wav")).doesNotExist();
  }

  @Test
  void anEmptyScoreAsksForADurationEvenOnAPipe() throws IOException {
    assertThat(Cli.run("-o", "stdout", Cli.csd(folder, "", Cli.TONE, "")).expect(2).err())
        .contains("--duration");
  }

  @Test
  void showsTheLineAndTheNearestNameAndLeavesTheOldOutput() throws IOException {
    Path old = Files.writeString(folder.resolve("old.wav"), "precious");
    Cli run =
        Cli.run(Cli.csd(folder, "", Cli.TONE.replace("phaser1", "phazer1"), "i 1 0 1"), "-o", old)
            .expect(2);
    assertThat(run.err())
        .contains("piece.csd:11:6: error:", "'phaser1'", "  aWet phazer1 aSaw", "\n       ^");
    assertThat(old).hasContent("precious");
  }

  @Test
  void namesAllThatIsUnsupportedInOneRun() throws IOException {
    String orchestra = "instr 1\na1 hrtfer 1, 2, 3, 4, 5, 6\nfoutk \"x.wav\", 4, 1\nendin";
    assertThat(Cli.run("-n", Cli.csd(folder, "", orchestra, "f 1 0 8 43 \"x\"")).expect(2).err())
        .contains("unsupported: 'hrtfer'", "unsupported: 'foutk'", "43");
  }

  @ParameterizedTest
  @CsvSource({
    "--kmsps=3, --ksmps",
    "-U, not supported",
    "--ksmps=x, not a number",
    "-Y, unknown flag -Y"
  })
  void refusesAFlagByName(String flag, String cause) throws IOException {
    assertThat(Cli.run("-n", Cli.csd(folder, "", Cli.TONE, "i 1 0 1"), flag).expect(2).err())
        .contains(cause);
  }

  @Test
  void aFailedNoteExitsWithOneAndKeepsTheRest() throws IOException {
    Path piece =
        Cli.csd(
            folder,
            "",
            Cli.TONE + "\ninstr 2\nout oscili(1, 1, 9)\nendin",
            "i 1 0 0.5\ni 2 0.25 0.1");
    assertThat(Cli.run(piece, "-o", folder.resolve("o.wav")).expect(1).err())
        .contains("piece.csd:15:", "instr 2 at 0.250 s");
    assertThat(Checks.samplesOf(folder.resolve("o.wav"))).hasSize(4000);
  }

  @ParameterizedTest
  @CsvSource({"'900, k(0) + p4, 0.3', order is 0", "'900, 4, 30', inf or NaN"})
  void reportsAPhaserGoneWrong(String arguments, String cause) throws IOException {
    Path piece = Cli.csd(folder, "", Cli.TONE.replace("900, 4, 0.3", arguments), "i 1 0 0.5 4");
    assertThat(Cli.run("-n", piece).expect(0).err())
        .contains("piece.csd:11:", "warning: phaser1:", cause, "instr 1 at");
  }

  @Test
  void processesARecordingFoundOnTheSearchPath() throws IOException {
    Path sounds = Files.createDirectory(folder.resolve("sounds"));
    double[] samples = IntStream.range(0, 80).mapToDouble(i -> i / 128.0).toArray();
    Checks.write(
        sounds.resolve("in.wav"),
        new SoundFormat(Container.WAV, SampleFormat.INT16, 8000, 1),
        samples);
    Path piece =
        Cli.csd(
            folder,
            "",
            "sr = 8000\nksmps = 8\ninstr 1\na1 in\nout a1 * $GAIN\nendin",
            "i 1 0 $LONG");
    Cli.run(
            piece,
            "-iin.wav",
            "--env:SSDIR=" + sounds,
            "--env:SFDIR=" + folder,
            "--omacro:GAIN=-1",
            "--smacro:LONG=0.01",
            "-fo",
            "out.wav")
        .expect(0);
    assertThat(Checks.samplesOf(folder.resolve("out.wav")))
        .containsExactly(Arrays.stream(samples).map(x -> -x).toArray(), within(0.0));
    assertThat(
            Cli.run(piece, "-n", "-iadc77", "--duration=1", "--omacro:GAIN=1", "--smacro:LONG=1")
                .expect(2)
                .err())
        .contains("no audio device adc77");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true, CRLF",
    "UTF-16LE, true, CRLF",
    "UTF-16BE, true, LF",
    "ISO-8859-1, false, CR",
    "UTF-8, false, CR"
  })
  void filesAsPeopleSaveThemGiveTheCleanResult(String charset, boolean marked, String ends)
      throws IOException {
    byte[] clean =
        Cli.run("-o", "stdout", Cli.csd(folder, "", Cli.TONE, "i 1 0 0.1")).expect(0).bytes();
    UnaryOperator<String> saved =
        text ->
            (marked ? "\uFEFF" : "")
                + ("; caf\u00e9\n" + text)
                    .replace("\n", ends.replace("CR", "\r").replace("LF", "\n"));
    Path orchestra =
        Files.write(folder.resolve("my piece.ORC"), saved.apply(Cli.TONE).getBytes(charset));
    Path score =
        Files.write(folder.resolve("my piece.SCO"), saved.apply("i1 0 .1").getBytes(charset));
    Path csd =
        Files.write(
            folder.resolve("B.CSD"),
            saved
                .apply(
                    "Notes\n" + Checks.csd("", Cli.TONE, "i 1 0 0.1") + "<bsbPanel>\n</bsbPanel>")
                .getBytes(charset));
    assertThat(Cli.run("-o", "stdout", score, orchestra).expect(0).bytes()).isEqualTo(clean);
    assertThat(Cli.run("-o", "stdout", csd).expect(0).bytes()).isEqualTo(clean);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "benchmarks/pad.csd",
        "benchmarks/classic.csd",
        "reference-outputs/cases/bus/sends.csd"
      })
  void theSoundIsTheSameForEveryNumberOfThreads(String piece) {
    Object[] flags = {piece, "-r96000", "--duration=1.5", "--format=double", "-o", "stdout", "-j1"};
    Cli alone = Cli.run(flags);
    assertThat(alone.bytes()).hasSizeGreaterThan(100_000);
    for (String threads : List.of("-j2", "-j5")) {
      flags[flags.length - 1] = threads;
      Cli shared = Cli.run(flags).expect(alone.status());
      assertThat(shared.bytes()).isEqualTo(alone.bytes());
      assertThat(shared.err()).isEqualTo(alone.err());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "render",
        "apply",
        "presets",
        "compare",
        "crosscheck",
        "response",
        "design",
        "opcodes",
        "completion"
      })
  void everyCommandHasHelpWithAnExampleAndIsCompleted(String command) {
    assertThat(Cli.run(command, "--help").expect(0).out())
        .containsPattern("Examples?:\\s+.*notchwork " + command);
    assertThat(Cli.run("completion").expect(0).out()).contains("_notchwork_" + command);
  }

  @Test
  void listsOpcodesWithSignatures() {
    assertThat(Cli.run("opcodes").expect(0).out())
        .containsPattern("aOut phaser2 aIn, .*iSkip")
        .contains("reinit", "GEN");
  }
}
