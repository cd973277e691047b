package org.notchwork.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.notchwork.audio.Container;
import org.notchwork.audio.SampleFormat;
import org.notchwork.audio.SoundFormat;
import org.notchwork.testing.Checks;
import org.notchwork.testing.SoundBytes;

/** The level of what {@code apply} writes: gain, guard and dither. */
class ApplyLevelTest {
  @TempDir Path folder;

  private Cli run(Object... options) {
    return Cli.run(
        Stream.concat(
                Stream.of("apply", folder.resolve("in.wav"), "-o", folder.resolve("out.wav")),
                Stream.of(options))
            .toArray());
  }

  private double[] apply(Object... options) throws IOException {
    run(options).expect(0);
    return Checks.samplesOf(folder.resolve("out.wav"));
  }

  private void given(SampleFormat format, double... samples) throws IOException {
    Checks.write(
        folder.resolve("in.wav"), new SoundFormat(Container.WAV, format, 8000, 1), samples);
  }

  @Test
  void gainScalesTheResultAfterNormalising() throws IOException {
    given(SampleFormat.DOUBLE, 0.5, -0.25);
    assertThat(apply("--mix", 0, "--gain", -20))
        .containsExactly(new double[] {0.05, -0.025}, within(1e-15));
    assertThat(apply("--mix", 0, "--gain", -20, "--normalize", 1))
        .containsExactly(new double[] {0.1, -0.05}, within(1e-15));
    for (String bad : List.of("NaN", "1e9")) {
      assertThat(run("--gain", bad).expect(2).err()).contains("--gain");
    }
  }

  @Test
  void theGuardLowersOnlyAsFarAsIsNeeded() throws IOException {
    given(
        SampleFormat.INT16, IntStream.range(0, 8000).mapToDouble(i -> i % 80 / 40.0 - 1).toArray());
    assertThat(apply("--mix", 0, "--guard")).isEqualTo(Checks.samplesOf(folder.resolve("in.wav")));
    assertThat(run("--gain", 3).expect(0).err()).contains("clipped", "--guard");
    double[] free = apply("--gain", 3, "--format", "double");
    double peak = Arrays.stream(free).map(Math::abs).max().orElseThrow();
    assertThat(apply("--gain", 3, "--guard"))
        .containsExactly(
            Arrays.stream(free).map(sample -> sample / peak).toArray(), within(0x1p-14));
    assertThat(run("--gain", 3, "--guard").err()).contains("lowered by").doesNotContain("warning");
  }

  @ParameterizedTest
  @CsvSource({"schar, 0", "uchar, 128"})
  void silenceIsTheMiddleByteOfItsFormat(String format, int middle) throws IOException {
    given(SampleFormat.DOUBLE, 0, 0.5, -0.25);
    Path raw = folder.resolve("out.raw");
    Cli.run("apply", folder.resolve("in.wav"), "-o", raw, "--mix", 0, "--format", format).expect(0);
    assertThat(raw).hasBinaryContent(SoundBytes.big(1, middle, middle + 64, middle - 32));
  }

  /** A level on the edge between two steps must come out as each of them equally often. */
  @ParameterizedTest
  @CsvSource({"short, 16", "24bit, 24"})
  void ditherSpreadsALevelOverTheStepsAroundIt(String format, int bits) throws IOException {
    double step = Math.scalb(1.0, 1 - bits);
    given(SampleFormat.DOUBLE, DoubleStream.generate(() -> step).limit(20000).toArray());
    double[] out = apply("--mix", 0, "--format", format, "--dither");
    assertThat(out).containsOnly(0, step);
    assertThat(Arrays.stream(out).average().orElseThrow() / step).isCloseTo(0.5, within(0.02));
  }
}
