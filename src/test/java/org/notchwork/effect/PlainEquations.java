package org.notchwork.effect;

import static java.lang.Math.PI;

import java.util.function.IntToDoubleFunction;

/**
 * Each model's equations as they are written, on a whole sound, sharing no code with the models.
 */
final class PlainEquations {
  private PlainEquations() {}

  static double[] staggered(double[] dry, double sr, EffectSettings p, int channel) {
    int stages = (int) p.get(Control.STAGES);
    double min = p.get(Control.MIN_FREQ);
    double max = p.get(Control.MAX_FREQ);
    double[] s = new double[stages];
    double[] wet = new double[dry.length];
    for (int n = 0; n < dry.length; n++) {
      double x = dry[n] + p.get(Control.FEEDBACK) * at(wet, n - 1);
      for (int j = 0; j < stages; j++) {
        double phi = angle(p, sr, n + 1, channel) + j * PI / stages;
        double f = min + (max - min) * (p.get(Control.DEPTH) * Math.sin(phi) + 1) / 2;
        double t = Math.tan(PI * f / sr);
        double a = (t - 1) / (t + 1);
        double y = a * x + s[j];
        s[j] = x - a * y;
        x = y;
      }
      wet[n] = x;
    }
    return mixed(dry, wet, p);
  }

  static double[] pedal(double[] dry, double sr, EffectSettings p) {
    double octaves = p.get(Control.OCTAVES);
    double low = 2 * PI * p.get(Control.MIN_FREQ) / sr;
    double high = low * Math.pow(2, octaves);
    double up = Math.pow(2, octaves * 2 * p.get(Control.RATE) / sr);
    double step = up;
    double[] w = new double[dry.length + 1];
    w[0] = low;
    for (int n = 1; n < w.length; n++) {
      w[n] = w[n - 1] * step;
      step = w[n] > high ? 1 / up : w[n] < low ? up : step;
    }
    double[] out = mixed(dry, firstOrder(dry, 4, p.get(Control.FEEDBACK), n -> w[n]), p);
    for (int n = 0; n < out.length; n++) {
      out[n] = Math.max(-1, Math.min(1, out[n]));
    }
    return out;
  }

  static double[] phaser1(double[] dry, double sr, EffectSettings p, int channel) {
    IntToDoubleFunction w = n -> PI * logSweep(p, sr, n, channel) / sr;
    return mixed(dry, firstOrder(dry, (int) p.get(Control.STAGES), p.get(Control.FEEDBACK), w), p);
  }

  static double[] phaser2(double[] dry, double sr, EffectSettings p, int channel) {
    double sep = p.get(Control.SEP);
    double[][] v = new double[(int) p.get(Control.STAGES)][dry.length];
    double[] wet = new double[dry.length];
    for (int n = 0; n < dry.length; n++) {
      double x = dry[n] + p.get(Control.FEEDBACK) * at(wet, n - 1);
      for (int j = 0; j < v.length; j++) {
        double ratio = p.get(Control.MODE) == 1 ? 1 + sep * j : Math.pow(sep, j);
        double f = logSweep(p, sr, n, channel) * ratio;
        double r = Math.exp(-PI * f / (sr * p.get(Control.Q)));
        double b = -2 * r * Math.cos(2 * PI * f / sr);
        v[j][n] = x - b * at(v[j], n - 1) - r * r * at(v[j], n - 2);
        x = r * r * v[j][n] + b * at(v[j], n - 1) + at(v[j], n - 2);
      }
      wet[n] = x;
    }
    return mixed(dry, wet, p);
  }

  static double[] delay(double[] x, double sr, EffectSettings p, int channel) {
    double[] d = new double[x.length];
    double[] r = new double[x.length];
    for (int n = 0; n < x.length; n++) {
      double ms =
          p.get(Control.CENTER_MS) + p.get(Control.DEPTH_MS) * Math.sin(angle(p, sr, n, channel));
      d[n] = p.get(Control.INTERPOLATE) == 1 ? ms * sr / 1000 : Math.floor(ms * sr / 1000 + 0.5);
      int now = n;
      r[n] = x[n] + p.get(Control.FEEDBACK) * between(i -> at(i < now ? r : x, i), n - d[n]);
    }
    double[] wet = new double[x.length];
    for (int n = 0; n < x.length; n++) {
      wet[n] = between(i -> at(r, i), n - d[n]);
    }
    return mixed(r, wet, p);
  }

  /** On 12-bit samples, with the 8-bit sweep taking one step every {@code framesPerStep}. */
  static int[] lofi(int[] dry, int framesPerStep, int depthKnob, int feedback, int mix) {
    int[] s = new int[4];
    int[] out = new int[dry.length];
    int wet = 0;
    for (int n = 0; n < dry.length; n++) {
      int input = saturate(saturate(dry[n]) + ((wet * feedback) >> 9));
      int phase = (n / framesPerStep) & 255;
      int first = ((phase < 128 ? phase : 255 - phase) * ((depthKnob >> 2) + 1)) >> 6;
      wet = input;
      for (int j = 0; j < 4; j++) {
        int c = Math.min(first + 16 * j, 127);
        int v = wet + ((s[j] * c) >> 7);
        wet = s[j] - ((v * c) >> 7);
        s[j] = v;
      }
      out[n] = saturate((input * (255 - mix) + wet * mix) >> 8);
    }
    return out;
  }

  private static double[] firstOrder(
      double[] dry, int stages, double feedback, IntToDoubleFunction w) {
    double[] lastIn = new double[stages];
    double[] lastOut = new double[stages];
    double[] wet = new double[dry.length];
    for (int n = 0; n < dry.length; n++) {
      double beta = (1 - w.applyAsDouble(n)) / (1 + w.applyAsDouble(n));
      double x = dry[n] + feedback * at(wet, n - 1);
      for (int j = 0; j < stages; j++) {
        lastOut[j] = beta * (x + lastOut[j]) - lastIn[j];
        lastIn[j] = x;
        x = lastOut[j];
      }
      wet[n] = x;
    }
    return wet;
  }

  private static double logSweep(EffectSettings p, double sr, int n, int channel) {
    double height = (1 + p.get(Control.DEPTH) * Math.sin(angle(p, sr, n, channel))) / 2;
    return p.get(Control.MIN_FREQ)
        * Math.pow(p.get(Control.MAX_FREQ) / p.get(Control.MIN_FREQ), height);
  }

  private static double angle(EffectSettings p, double sr, int n, int channel) {
    return 2 * PI * p.get(Control.RATE) * n / sr
        + channel * (p.get(Control.STEREO_PHASE) * PI / 180);
  }

  private static double[] mixed(double[] dry, double[] wet, EffectSettings p) {
    double mix = p.get(Control.MIX);
    double[] out = new double[dry.length];
    for (int n = 0; n < out.length; n++) {
      out[n] = (1 - mix) * dry[n] + mix * wet[n];
    }
    return out;
  }

  private static double between(IntToDoubleFunction samples, double index) {
    int left = (int) Math.floor(index);
    return samples.applyAsDouble(left) * (left + 1 - index)
        + samples.applyAsDouble(left + 1) * (index - left);
  }

  private static double at(double[] samples, int index) {
    return index >= 0 && index < samples.length ? samples[index] : 0;
  }

  private static int saturate(int sample) {
    return Math.max(-2047, Math.min(2047, sample));
  }
}
