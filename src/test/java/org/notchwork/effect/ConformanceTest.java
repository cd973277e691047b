package org.notchwork.effect;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds each model to its plain equations. */
class ConformanceTest {
  private static final double TOLERANCE_DB = -100;

  static Stream<EffectSettings> sineAndPedalSettings() {
    Stream<EffectSettings> presets =
        Arrays.stream(Preset.values()).map(Preset::settings).filter(s -> s.model() != Model.LOFI);
    EffectSettings staggered = EffectSettings.of(Model.STAGGERED);
    EffectSettings pedal = EffectSettings.of(Model.PEDAL);
    EffectSettings delay = EffectSettings.of(Model.DELAY);
    Stream<EffectSettings> others =
        Stream.of(
            staggered,
            staggered.with(Control.STAGES, 7).with(Control.RATE, 9).with(Control.FEEDBACK, -0.9),
            pedal,
            pedal.with(Control.RATE, 13.7).with(Control.OCTAVES, 2.5).with(Control.MIN_FREQ, 330),
            pedal.with(Control.OCTAVES, 0),
            delay,
            delay.with(Control.DEPTH_MS, 20).with(Control.CENTER_MS, 0).with(Control.RATE, 2),
            delay.with(Control.DEPTH_MS, 50).with(Control.CENTER_MS, 50).with(Control.RATE, 1),
            Preset.SCI_FI_RAYGUN.settings().with(Control.INTERPOLATE, 1));
    return Stream.concat(presets, others)
        .map(s -> s.model() == Model.PEDAL ? s : s.withShape(Shape.SINE));
  }

  @ParameterizedTest
  @MethodSource("sineAndPedalSettings")
  void followsItsEquationsThroughAWholeSweep(EffectSettings settings) {
    double sampleRate = 11025;
    int frames = (int) (sampleRate * Math.max(0.5, 1.1 / settings.get(Control.RATE)));
    assertThat(residualDb(settings, sampleRate, Signals.noise(frames))).isLessThan(TOLERANCE_DB);
  }

  /** At these rates half a cycle is a whole number of frames, so rounding decides each turn. */
  @ParameterizedTest
  @ValueSource(ints = {8000, 44100, 48000, 96000})
  void pedalTurnsOnTheSameFramesAsItsEquations(int sampleRate) {
    assertThat(residualDb(Preset.PSYCHEDELIC.settings(), sampleRate, Signals.noise(2 * sampleRate)))
        .isLessThan(TOLERANCE_DB);
  }

  @Test
  void pedalLimitsItsOutput() {
    double[] loud = Arrays.stream(Signals.noise(4000)).map(x -> 5 * x).toArray();
    EffectSettings settings = Preset.PSYCHEDELIC.settings();
    assertThat(Signals.peak(Signals.apply(settings, 44100, loud)[0])).isEqualTo(1);
    assertThat(residualDb(settings, 44100, loud)).isLessThan(TOLERANCE_DB);
  }

  /** 5 ms is 220.5 frames, and the sweep crosses it exactly on a frame twice in each cycle. */
  @Test
  void delayRoundsHalfSamplesAsItsEquationsDo() {
    EffectSettings settings = Preset.STEREO_WIDENER.settings().with(Control.RATE, 10);
    assertThat(residualDb(settings, 44100, Signals.noise(88200))).isLessThan(TOLERANCE_DB);
  }

  @ParameterizedTest
  @CsvSource({"64, 128, 64, 128", "200, 200, 120, 180", "255, 255, 255, 255", "0, 0, 0, 0"})
  void lofiEqualsItsIntegerEquations(int rate, int depth, int feedback, int mix) {
    int framesPerStep = 40;
    double sampleRate = 256 * framesPerStep * ((rate >> 4) + 1) / 8.0;
    double[] input =
        Arrays.stream(Signals.noise(30000)).map(x -> Math.rint(8000 * x) / 2048).toArray();
    int[] dry = Arrays.stream(input).mapToInt(x -> (int) (x * 2048)).toArray();
    int[] expected = PlainEquations.lofi(dry, framesPerStep, depth, feedback, mix);

    double[] actual =
        Signals.apply(EffectSettings.ofLofiKnobs(rate, depth, feedback, mix), sampleRate, input)[0];

    assertThat(Arrays.stream(actual).mapToInt(x -> (int) (x * 2048)).toArray()).isEqualTo(expected);
  }

  /** The worst channel's difference from the equations. */
  static double residualDb(EffectSettings settings, double sampleRate, double[] input) {
    double[][] actual = Signals.apply(settings, sampleRate, input);
    double worst = Double.NEGATIVE_INFINITY;
    for (int channel = 0; channel < actual.length; channel++) {
      double[] expected =
          switch (settings.model()) {
            case PHASER1 -> PlainEquations.phaser1(input, sampleRate, settings, channel);
            case PHASER2 -> PlainEquations.phaser2(input, sampleRate, settings, channel);
            case STAGGERED -> PlainEquations.staggered(input, sampleRate, settings, channel);
            case PEDAL -> PlainEquations.pedal(input, sampleRate, settings);
            case DELAY -> PlainEquations.delay(input, sampleRate, settings, channel);
            case LOFI -> throw new IllegalArgumentException("lofi is compared as integers");
          };
      worst = Math.max(worst, Signals.residualDb(actual[channel], expected));
    }
    return worst;
  }
}
