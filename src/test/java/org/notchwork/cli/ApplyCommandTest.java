package org.notchwork.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.notchwork.analysis.NullTest;
import org.notchwork.audio.Container;
import org.notchwork.audio.SampleFormat;
import org.notchwork.audio.SoundFormat;
import org.notchwork.audio.SoundReader;
import org.notchwork.effect.Preset;
import org.notchwork.testing.Checks;

class ApplyCommandTest {
  private static final SoundFormat MONO_24 =
      new SoundFormat(Container.WAV, SampleFormat.INT24, 8000, 1);

  @TempDir Path folder;

  private Path noise(String name, double level) throws IOException {
    return Checks.write(
        folder.resolve(name), MONO_24, new Random(1).doubles(4000, -level, level).toArray());
  }

  @Test
  void keepsTheFormatAndLengthAndChangesTheSound() throws IOException {
    Path out = folder.resolve("out.wav");
    Cli.run("apply", noise("in.wav", 0.3), "-o", out).expect(0);
    try (SoundReader reader = SoundReader.open(out)) {
      assertThat(reader.format()).isEqualTo(MONO_24);
      assertThat(reader.frames()).hasValue(4000);
    }
    assertThat(NullTest.of(folder.resolve("in.wav"), out).residualDb()).isGreaterThan(-20);
  }

  @Test
  void theDelayIsStereoNormalisedAndAsLongAsItsInput() throws IOException {
    Path out = folder.resolve("out.wav");
    Cli.run(
            "apply",
            noise("in.wav", 0.01),
            "-o",
            out,
            "--preset",
            "sci-fi-raygun",
            "--format",
            "double")
        .expect(0);
    double[] samples = Checks.samplesOf(out);
    assertThat(samples).hasSize(8000);
    assertThat(Arrays.stream(samples).map(Math::abs).max().orElseThrow())
        .isCloseTo(0.99, within(1e-12));
  }

  @Test
  void warnsOfClippingAndLetsTheTailRing() throws IOException {
    Path out = folder.resolve("out.wav");
    assertThat(
            Cli.run("apply", noise("in.wav", 0.99), "-o", out, "--feedback=0.95", "--tail")
                .expect(0)
                .err())
        .contains("clipped", "--normalize");
    assertThat(Checks.samplesOf(out).length).isGreaterThan(5000);
  }

  @Test
  void goesOnPastABadInput() throws IOException {
    Path bad = Files.writeString(folder.resolve("bad.wav"), "not a sound at all");
    Cli run =
        Cli.run(
                "apply",
                noise("a.wav", 0.1),
                bad,
                noise("b.wav", 0.1),
                "-o",
                folder.resolve("done"))
            .expect(2);
    assertThat(run.err()).contains("bad.wav");
    assertThat(folder.resolve("done").toFile().list()).containsExactlyInAnyOrder("a.wav", "b.wav");
  }

  @Test
  void worksBetweenPipes() throws IOException {
    Path in = noise("in.wav", 0.3);
    byte[] piped =
        Cli.withInput(Files.readAllBytes(in), Map.of(), "apply", "-", "-o", "-", "--mix", "0")
            .expect(0)
            .bytes();
    assertThat(Checks.samplesOf(Files.write(folder.resolve("piped.wav"), piped)))
        .isEqualTo(Checks.samplesOf(in));
  }

  @Test
  void neverReplacesItsInput() throws IOException {
    Path in = noise("in.wav", 0.3);
    byte[] before = Files.readAllBytes(in);
    Cli.run("apply", in, "-o", Files.createSymbolicLink(folder.resolve("link.wav"), in)).expect(2);
    Cli.run("apply", in, "-o", folder).expect(2);
    assertThat(in).hasBinaryContent(before);
  }

  @ParameterizedTest
  @CsvSource({
    "--q=2, only of phaser2",
    "--feedback=1, above -1 and below 1",
    "--preset=swril, swirl",
    "--beats=2, --bpm"
  })
  void refusesAnOptionAndSaysWhatWouldDo(String option, String cause) throws IOException {
    assertThat(
            Cli.run("apply", noise("in.wav", 0.1), "-o", folder.resolve("o.wav"), option)
                .expect(2)
                .err())
        .contains(cause);
  }

  @Test
  void normalisesMoreSoundThanTheHeapHolds() throws Exception {
    Path in = folder.resolve("long.wav");
    Cli.run(Cli.csd(folder, "", Cli.TONE, "i 1 0 600"), "-o", in).expect(0);
    assertThat(
            Cli.finish(
                    Cli.process(
                            "-Xmx16m",
                            "apply",
                            in,
                            "-o",
                            folder.resolve("o.wav"),
                            "--normalize=0.5")
                        .start())
                .expect(0)
                .err())
        .contains("600.000 s", "-6.02 dBFS");
  }

  @Test
  void listsEveryPresetWithItsValues() {
    assertThat(Cli.run("presets").expect(0).out())
        .contains(Stream.of(Preset.values()).map(Preset::id).toList())
        .containsPattern("jet-plane .*feedback=0.85");
  }
}
