package org.notchwork.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.notchwork.audio.Container;
import org.notchwork.audio.SampleFormat;
import org.notchwork.audio.SoundFormat;
import org.notchwork.testing.Checks;

/** apply --set for the built-in models, and the options that came with it. */
class ApplySetTest {
  private static final int RATE = 8000;
  private static final double[] NOISE = new Random(1).doubles(RATE, -0.2, 0.2).toArray();

  @TempDir Path folder;

  private Cli apply(double[] input, String options) throws IOException {
    SoundFormat format = new SoundFormat(Container.WAV, SampleFormat.DOUBLE, RATE, 1);
    Path file = Checks.write(folder.resolve("i.wav"), format, input);
    Stream<Object> words = Stream.of("apply", file, "-o", folder.resolve("o.wav"));
    return Cli.run(Stream.concat(words, Stream.of(options.split(" "))).toArray());
  }

  private double[] render(String options) throws IOException {
    apply(NOISE, options).expect(0);
    return Checks.samplesOf(folder.resolve("o.wav"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --set rate=2 --set shape=saw --set stages=6   | --rate 2 --shape saw --stages 6
          --set min-freq=2500 --set max-freq=3000       | --min-freq 2500 --max-freq 3000
          --rate 9 --set stereo-phase=90 --set rate=1/2 | --stereo-phase 90
          --beats 1/3 --set bpm=60                      | --rate 3
          --bpm 60 --beats 1/4                          | --rate 4
          --model delay --set interpolate=on            | --model delay --interpolate
          --set feedback=0.9@2                          | --gain 0
          """)
  void equalsTheOptions(String one, String other) throws IOException {
    assertThat(render(one)).containsExactly(render(other));
  }

  @ParameterizedTest
  @ValueSource(strings = {"phaser1", "phaser2", "staggered", "pedal", "delay"})
  void aGlideIsAStraightLine(String name) throws IOException {
    String model = "--normalize 0 --model " + name;
    double[] dry = render(model + " --mix 0");
    double[] wet = render(model + " --mix 1");
    int channels = dry.length / RATE;
    double[] expected = new double[dry.length];
    for (int i = 0; i < dry.length; i++) {
      double mix = Math.max(0, Math.min(1, (i / channels / (double) RATE - 0.25) * 2));
      expected[i] = (1 - mix) * dry[i] + mix * wet[i];
    }
    double slack = 2e-4; // at a corner, the line may be a frame early
    assertThat(render(model + " --set mix=0@0,0@0.25,1@0.75"))
        .containsExactly(expected, within(slack));
  }

  /** The staggered model's equations with one stage, whose sweep adds up a rate of 1 + 4t. */
  @Test
  void theSweepFollowsAGlidingRateFromItsStartPhase() throws IOException {
    double[] expected = new double[RATE];
    double cycles = 0.25;
    double state = 0;
    for (int n = 0; n < RATE; n++) {
      cycles += (1 + 4.0 * n / RATE) / RATE;
      double t = Math.tan(Math.PI * (100 + 900 * (Math.sin(2 * Math.PI * cycles) + 1) / 2) / RATE);
      double a = (t - 1) / (t + 1);
      expected[n] = a * NOISE[n] + state;
      state = NOISE[n] - a * expected[n];
    }
    String bare = "--model staggered --stages 1 --feedback 0 --mix 1 --depth 1 --max-freq 1000";
    assertThat(render(bare + " --start-phase 90 --set rate=1@0,5@1"))
        .containsExactly(expected, within(1e-7));
  }

  @ParameterizedTest
  @ValueSource(strings = {"phaser1", "phaser2", "staggered", "lofi", "delay"})
  void aStartPhaseIsWhereTheSecondChannelWouldBe(String name) throws IOException {
    String model = "--normalize 0 --rate 3 --model " + name;
    double[] apart = render(model + " --stereo-phase 90");
    double[] ahead = render(model + " --stereo-phase 0 --start-phase 90");
    for (int i = 0; i < RATE; i++) {
      assertThat(ahead[2 * i]).isCloseTo(apart[2 * i + 1], within(1e-12));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"mix=1@0.5", "mix=0@0,0@0.5,1@0.5", "stages=2@0,9@0.9", "shape=square@0.3"})
  void aJumpDoesNotClick(String setting) throws IOException {
    double[] tone = IntStream.range(0, RATE).mapToDouble(n -> 0.5 * Math.sin(n * 0.1)).toArray();
    apply(tone, "--rate 0 --set " + setting).expect(0);
    double[] out = Checks.samplesOf(folder.resolve("o.wav"));
    assertThat(out).isNotEqualTo(tone);
    for (int n = 500; n < RATE; n++) {
      assertThat(Math.abs(out[n] - 2 * out[n - 1] + out[n - 2])).isLessThan(0.01);
    }
  }

  @Test
  void theDelayHasRoomForItsDeepestSetting() throws IOException {
    assertThat(render("--model delay --set depth-ms=1@0,40@1")).hasSize(2 * RATE);
  }

  @Test
  void durationCutsAFile() throws IOException {
    double[] whole = render("--gain 0");
    assertThat(render("--duration 1/4")).containsExactly(Arrays.copyOf(whole, RATE / 4));
    assertThat(render("--duration 5")).containsExactly(whole);
    assertThat(render("--duration 0.5 --patch examples/swirl-patch.csd")).hasSize(RATE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --set rat=1                   | did you mean 'rate'
          --set q=2                     | only of phaser2
          --set rate=1@0,200@1          | goes from 0 to 100
          --set feedback=0@0,1@3        | at 3 s, feedback must be above -1 and below 1
          --set min-freq=100@0,3000@2   | at 2 s, min-freq (3000 Hz) must not be above
          --set stages=2.5              | takes whole numbers
          --set shape=round             | is one of 1 'sine'
          --set beats=2                 | needs a bpm
          --set bpm=90 --set rate=1     | not both
          --set rate                    | NAME=VALUE
          --bpm 90 --beats 1/0          | is not a number
          --duration 0                  | must be above 0
          --opcode Swirl                | needs --patch
          """)
  void refuses(String options, String message) throws IOException {
    assertThat(apply(NOISE, options).expect(2).err()).contains(message);
  }

  @Test
  void controlsListsAModelOrAPreset() {
    assertThat(Cli.run("controls", "phaser2").expect(0).out())
        .containsPattern("stages +slider +4 +1 to 2499 by 1")
        .containsPattern("rate +slider +0.5 +0 to 100 Hz");
    assertThat(Cli.run("controls", "--preset=jet-plane", "--json").expect(0).out())
        .containsPattern("\"name\": \"feedback\"[^}]*\"value\": 0.85");
  }
}
