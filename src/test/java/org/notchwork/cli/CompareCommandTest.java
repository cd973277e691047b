package org.notchwork.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.notchwork.audio.Container;
import org.notchwork.audio.SampleFormat;
import org.notchwork.audio.SoundFormat;
import org.notchwork.testing.Checks;

class CompareCommandTest {
  private static final SoundFormat STEREO =
      new SoundFormat(Container.WAV, SampleFormat.DOUBLE, 8000, 2);

  @TempDir Path folder;
  private final double[] noise = new Random(3).doubles(40_000, -0.5, 0.5).toArray();

  private Cli compareWith(SoundFormat format, double[] other, String... flags) throws IOException {
    List<Object> arguments =
        new ArrayList<>(
            List.of(
                "compare",
                Checks.write(folder.resolve("a.wav"), STEREO, noise),
                Checks.write(folder.resolve("b.wav"), format, other)));
    arguments.addAll(List.of(flags));
    return Cli.run(arguments.toArray());
  }

  @Test
  void oneSampleOffByMinus100DbFailsWithThatFigureAndPlace() throws IOException {
    noise[0] = 0.5;
    double[] other = noise.clone();
    other[100] += 1e-9;
    other[36_001] += 0.5e-5;
    assertThat(compareWith(STEREO, other).expect(1).out())
        .contains("-100.0 dB", "first difference at frame 18000 (2.250000 s), channel 2");
    Cli json = compareWith(STEREO, other, "--json").expect(1);
    assertThat(json.out()).contains("\"match\": false");
    assertThat(json.numbers("residual_db")[0]).isCloseTo(-100, within(1e-6));
    assertThat(json.numbers("rms_residual_db")[0])
        .isCloseTo(-100 - 10 * Math.log10(40_000), within(1e-3));
    compareWith(STEREO, other, "--tolerance-db", "-99").expect(0);
  }

  @Test
  void anIntegerFormatIsAllowedOneStep() throws IOException {
    SoundFormat shorts = new SoundFormat(Container.WAV, SampleFormat.INT16, 8000, 2);
    compareWith(shorts, noise).expect(0);
    compareWith(shorts, noise, "--tolerance-db=-120").expect(1);
  }

  @Test
  void saysWhatElseDiffers() throws IOException {
    assertThat(compareWith(STEREO, Arrays.copyOf(noise, 39_998)).expect(1).out())
        .contains("lengths differ: 20000 and 19999");
    assertThat(
            compareWith(new SoundFormat(Container.WAV, SampleFormat.DOUBLE, 4000, 1), noise)
                .expect(1)
                .out())
        .contains("sample rates differ", "channel counts differ");
    double[] other = noise.clone();
    other[7] = Double.NaN;
    assertThat(compareWith(STEREO, other).expect(1).out()).contains("NaN", "frame 3");
    assertThat(Cli.run("compare", folder.resolve("a.wav"), "pom.xml").expect(2).err())
        .contains("pom.xml");
  }

  @ParameterizedTest
  @CsvSource({
    "0.5, 0, only a gain of 0.500000",
    "-1, 0, only inverted polarity",
    "1, 37, only a delay of 37 frames",
    "-2, -5, delay of -5 frames and inverted polarity and a gain of 2.0"
  })
  void recognisesAGainAPolarityAndADelay(double gain, int delay, String finding)
      throws IOException {
    double[] other =
        IntStream.range(0, noise.length)
            .map(i -> i - 2 * delay)
            .mapToDouble(i -> i < 0 || i >= noise.length ? 0 : gain * noise[i])
            .toArray();
    assertThat(compareWith(STEREO, other).expect(1).out()).contains(finding);
  }
}
