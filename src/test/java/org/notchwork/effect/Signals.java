package org.notchwork.effect;

import java.util.Arrays;
import java.util.Random;

/** Test signals and measurements for the effects. */
final class Signals {
  private Signals() {}

  static double[] noise(int length) {
    return new Random(7).doubles(length, -0.3, 0.3).toArray();
  }

  static double[] sine(double hz, double sampleRate, int length) {
    double[] samples = new double[length];
    Arrays.setAll(samples, n -> 0.25 * Math.sin(2 * Math.PI * hz * n / sampleRate));
    return samples;
  }

  /** Each output channel for a mono input, with the latency taken out. */
  static double[][] apply(EffectSettings settings, double sampleRate, double[] input) {
    Effect effect = Effect.of(settings, sampleRate, 1);
    int width = effect.outputChannels();
    int latency = effect.latency();
    double[] output = process(effect, Arrays.copyOf(input, input.length + latency));
    double[][] channels = new double[width][input.length];
    for (int channel = 0; channel < width; channel++) {
      int first = latency * width + channel;
      Arrays.setAll(channels[channel], n -> output[first + n * width]);
    }
    return channels;
  }

  static double[] process(Effect effect, double[] input) {
    int frames = input.length / effect.inputChannels();
    double[] output = new double[frames * effect.outputChannels()];
    effect.process(input, output, frames);
    return output;
  }

  static double peak(double[] samples) {
    return Arrays.stream(samples).map(Math::abs).reduce(0, Math::max);
  }

  /** The largest difference, in decibels below the peak of {@code expected}. */
  static double residualDb(double[] actual, double[] expected) {
    double[] difference = new double[Math.max(actual.length, expected.length)];
    Arrays.setAll(difference, n -> actual[n] - expected[n]);
    return 20 * Math.log10(peak(difference) / peak(expected));
  }
}
