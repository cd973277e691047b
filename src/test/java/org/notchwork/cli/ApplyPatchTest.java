package org.notchwork.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.notchwork.audio.Container;
import org.notchwork.audio.SampleFormat;
import org.notchwork.audio.SoundFormat;
import org.notchwork.testing.Checks;

/** apply --patch: rates, channels, lengths, batches and pipes. */
class ApplyPatchTest {
  private static final String MONO = "instr 1\nout inch(1) * 2 + 1\nendin";
  private static final String SWAP = "nchnls = 2\ninstr 1\naL, aR ins\nouts aR, aL * 2\nendin";

  @TempDir Path folder;

  private Path sound(String name, int rate, int channels, double... samples) throws IOException {
    SoundFormat format = new SoundFormat(Container.WAV, SampleFormat.DOUBLE, rate, channels);
    return Checks.write(folder.resolve(name), format, samples);
  }

  private Path patch(String orchestra, String score) throws IOException {
    String flags = "-n -odac -iadc -b64 -M0 -+rtaudio=jack -Lstdin --daemon -s --duration=0.1";
    return Cli.csd(folder, flags, "sr = 44100\nkr = 11025\n0dbfs = 4\n" + orchestra, score);
  }

  private Cli apply(Path input, Path patch, String... more) {
    Stream<Object> words =
        Stream.of("apply", input, "-o", folder.resolve("o.wav"), "--patch", patch);
    return Cli.run(Stream.concat(words, Stream.of(more)).toArray());
  }

  private double[] output() throws IOException {
    return Checks.samplesOf(folder.resolve("o.wav"));
  }

  static Stream<List<Object>> layouts() {
    String widen = "nchnls = 2\nnchnls_i = 1\ninstr 1\na1 in\nouts a1, -a1\nendin";
    return Stream.of(
        List.of(MONO, 1, new double[] {2.25, 4.25, 6.25, 8.25, 10.25, 12.25}),
        List.of(MONO, 2, new double[] {2.25, 4.25, 6.25, 8.25, 10.25, 12.25}),
        List.of(SWAP, 1, new double[] {1, 2, 2, 4, 3, 6, 4, 8, 5, 10, 6, 12}),
        List.of(SWAP, 2, new double[] {2, 2, 4, 6, 6, 10}),
        List.of(SWAP, 3, new double[] {2, 2, 0, 5, 8, 0}),
        List.of(widen, 2, new double[] {1.5, -1.5, 3.5, -3.5, 5.5, -5.5}));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("layouts")
  void fitsTheChannels(List<Object> layout) throws IOException {
    Path input = sound("i.wav", 8, (int) layout.get(1), 1, 2, 3, 4, 5, 6);
    apply(input, patch((String) layout.get(0), "i 1 0 z")).expect(0);
    assertThat(output()).containsExactly((double[]) layout.get(2));
  }

  @ParameterizedTest
  @ValueSource(strings = {"i 1 0 0.5", "i 1 0 -1", "i 1 0 -1\nf 0 1\ne", "f 1 0 8 10 1", ""})
  void lastsAsLongAsTheInputWhateverTheScore(String score) throws IOException {
    apply(sound("i.wav", 8, 1, new double[21]), patch(MONO, score)).expect(0);
    assertThat(output()).hasSize(21).containsOnly(0.25);
  }

  @ParameterizedTest
  @ValueSource(ints = {10, 2000})
  void normalisesAndGuardsWhateverTheKsmps(int ksmps) throws IOException {
    double[] ramp = IntStream.rangeClosed(1, 4096).mapToDouble(i -> i / 4096.0).toArray();
    Path input = sound("i.wav", 8000, 1, ramp);
    Path patch =
        Cli.csd(folder, "", "ksmps = " + ksmps + "\ninstr 1\nout inch(1) * 2\nendin", "i 1 0 z");
    for (String option : List.of("--normalize=1", "--guard")) {
      apply(input, patch, option).expect(0);
      assertThat(output()).containsExactly(ramp, within(1e-15));
    }
  }

  @Test
  void eachFileOfABatchRunsAtItsOwnRate() throws IOException {
    Path patch = patch("instr 1\nout inch(1) + sr + ksmps * chnget:k(\"n\")\nendin", "i 1 0 z");
    Path slow = sound("a.wav", 8, 1, 0);
    Path fast = sound("b.wav", 48, 1, 0);
    Cli.run("apply", slow, fast, "-o", folder + "/out/", "--patch", patch, "--set", "n=2")
        .expect(0);
    assertThat(Checks.samplesOf(folder.resolve("out/a.wav"))).containsExactly((8 + 8) / 4.0);
    assertThat(Checks.samplesOf(folder.resolve("out/b.wav"))).containsExactly((48 + 8) / 4.0);
  }

  @Test
  void worksInAPipeWithAPreset() throws IOException {
    Path input = sound("i.wav", 8000, 2, new Random(1).doubles(3002, -0.2, 0.2).toArray());
    Path patch = Path.of("examples/swirl-patch.csd");
    assertThat(apply(input, patch, "--preset", "Vibe").expect(0).err()).doesNotContain("warning");
    Cli piped =
        Cli.withInput(
            Files.readAllBytes(input),
            Map.of(),
            "apply",
            "-",
            "-o",
            "-",
            "--patch",
            patch,
            "--set=rate=4.5",
            "--set=centre=500",
            "--set=octaves=0.8",
            "--set=feedback=0",
            "--set=notches=Two");
    Path kept = Files.write(folder.resolve("piped.wav"), piped.expect(0).bytes());
    assertThat(Checks.samplesOf(kept)).hasSize(3002).containsExactly(output());
  }

  @Test
  void theTailWaitsForALateEchoAndThenEnds() throws IOException {
    Path patch = patch("instr 1\nout delay(inch(1), 3)\nendin", "i 1 0 z");
    apply(sound("i.wav", 1000, 1, 0.5), patch, "--tail").expect(0);
    assertThat(output()).hasSizeBetween(3001, 3001 + 1024);
    assertThat(output()[3000]).isEqualTo(0.5);
    Cli endless = apply(sound("i.wav", 1000, 1, 0.5), patch(MONO, "i 1 0 z"), "--tail");
    assertThat(endless.expect(0).err()).contains("still ringing after 60 s");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          out inch(1) * 0.5           | --gain=0  | 0 | only the dry input
          out inch(1) * 0             | --gain=0  | 0 | the output is silent
          out a(1)                    | --gain=0  | 0 | never reads its audio input
          out oscil(inch(1), 1, 9)    | --gain=0  | 1 | there is no table 9
          out inch(1)                 | --rate=2  | 2 | a patch has its own controls
          out inch(1)                 | --set=a=1 | 2 | nothing reads 'a'
          """)
  void says(String line, String option, int status, String text) throws IOException {
    Path patch = patch("instr 1\n" + line + "\nendin", "i 1 0 z");
    Cli run = apply(sound("i.wav", 8, 1, 0.5, -0.25, 0.125), patch, option);
    assertThat(run.expect(status).err()).contains(text);
  }

  @Test
  void mixesWithTheInputOnceTheDeclaredLatencyIsOut() throws IOException {
    Path patch =
        patch(
            "nchnls = 2\ninstr 1\naLate delay inch(1), 6 / sr\nouts aLate * 3, -aLate\nendin",
            "i 1 0 z");
    Files.writeString(patch, "<Cabbage>\nform latency(6)\n</Cabbage>\n" + Files.readString(patch));
    Path input = sound("i.wav", 8, 1, 1, 2, 3);
    apply(input, patch).expect(0);
    assertThat(output()).containsExactly(3, -1, 6, -2, 9, -3);
    apply(input, patch, "--mix=1/4").expect(0);
    assertThat(output()).containsExactly(1.5, 0.5, 3, 1, 4.5, 1.5);
    assertThat(apply(input, patch, "--mix=2").expect(2).err()).contains("from 0 to 1, not 2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "aL diskin2 \"C:/mine.wav\", 1, 0, 0, 0, 1|1",
        "aL soundin \"mine.aif\"|2",
        "aL, aR soundin \"mine.aif\"|1",
        "aL, aR soundin sprintf(\"%s.aif\", \"mine\")|2",
        "aL table line:a(0, 1, sr), ftgen(0, 0, 0, -1, \"mine.wav\", 0, 0, 1)|1"
      })
  void theInputStandsInForAMissingFile(String line, int channels) throws IOException {
    double[] samples = IntStream.range(0, 6 * channels).mapToDouble(i -> i / channels).toArray();
    Path patch = patch("instr 1\n" + line + "\nout aL * 2\nendin", "i 1 0 0.1");
    Cli run = apply(sound("i.wav", 8, channels, samples), patch).expect(0);
    assertThat(run.err())
        .contains("the input stands in for '", "mine.")
        .doesNotContain("never reads");
    assertThat(output()).containsExactly(0, 2, 4, 6, 8, 10);
  }

  @Test
  void soDoesAPipe() throws IOException {
    byte[] input = Files.readAllBytes(sound("i.wav", 8, 1, 1, 2, 3));
    Path patch = patch("instr 1\nout soundin:a(\"mine.wav\") * 2\nendin", "");
    Cli.withInput(input, Map.of(), "apply", "-", "-o", folder.resolve("o.wav"), "--patch", patch)
        .expect(0);
    assertThat(output()).containsExactly(2, 4, 6);
  }

  @Test
  void butNotForAFileThatIsThereOrThatTheUserNamesOrForAnImpulseResponse() throws IOException {
    Path input = sound("i.wav", 8, 1, 1, 2);
    sound("own.wav", 8, 1, 3, 4);
    apply(input, patch("instr 1\nout soundin:a(\"own.wav\")\nendin", "i 1 0 z")).expect(0);
    assertThat(output()).containsExactly(3, 4);
    Path player = patch("instr 1\nout soundin:a(chnget:S(\"file\"))\nendin", "i 1 0 z");
    assertThat(apply(input, player, "--set=file=typo.wav").expect(1).err())
        .contains("cannot find 'typo.wav'");
    Path room = patch("instr 1\naWet pconvolve inch(1), \"hall.wav\"\nout aWet\nendin", "i 1 0 z");
    assertThat(apply(input, room).expect(1).err()).contains("cannot find 'hall.wav'");
  }

  @Test
  void aPatchThatEndsItselfLeavesTheRestSilent() throws IOException {
    Path patch = patch("event_i \"e\", 0, 1\n" + MONO, "i 1 0 z");
    Cli run = apply(sound("i.wav", 8, 1, new double[20]), patch).expect(0);
    assertThat(run.err()).contains("the patch ended its performance");
    assertThat(output()).hasSize(20).startsWith(0.25, 0.25).endsWith(0, 0);
  }

  @Test
  void neverOverwritesThePatchAndWantsOneForASetting() throws IOException {
    Path input = sound("i.wav", 8, 1, 0.5);
    Path patch = patch(MONO, "i 1 0 z");
    Cli.run("apply", input, "-o", patch, "--patch", patch).expect(2);
    assertThat(patch).content().contains(MONO);
    assertThat(Cli.run("apply", input, "-o", folder.resolve("o.wav"), "--set=a=1").expect(2).err())
        .contains("phaser1 has no control 'a'");
  }
}
