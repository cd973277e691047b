package org.notchwork.toolkit.spectrum;

import static org.notchwork.dsp.jit.Fused.mulAdd;

import java.util.Arrays;

/** The transform of a power of two: decimation in time, joining four shorter ones at each pass. */
final class RadixFour extends Fourier {
  private final int length;

  /** The pairs of places that are each other's with the bits reversed. */
  private final int[] swaps;

  /** One cycle, so a cosine is a quarter further on. */
  private final double[] sines;

  RadixFour(int length) {
    this.length = length;
    int[] mirrors = new int[length];
    int[] pairs = new int[length];
    int count = 0;
    for (int i = 1; i < length; i++) {
      mirrors[i] = mirrors[i >> 1] >> 1 | (i & 1) * (length >> 1);
      if (i < mirrors[i]) {
        pairs[count++] = i;
        pairs[count++] = mirrors[i];
      }
    }
    swaps = Arrays.copyOf(pairs, count);
    sines = new double[length];
    for (int i = 1; i <= length / 4; i++) {
      double sine = Math.sin(2 * Math.PI * i / length);
      sines[i] = sine;
      sines[length / 2 - i] = sine;
      sines[length / 2 + i] = -sine;
      sines[length - i] = -sine;
    }
  }

  @Override
  public void forward(double[] real, double[] imaginary) {
    reorder(real);
    reorder(imaginary);
    int done = 1;
    if (Integer.numberOfTrailingZeros(length) % 2 == 1) {
      joinPairs(real, imaginary);
      done = 2;
    }
    for (; done < length; done *= 4) {
      // Short transforms share each twiddle factor; long ones are walked in order, for the cache.
      int stretch = Math.min(length, Math.max(4 * done, 2048));
      for (int start = 0; start < length; start += stretch) {
        joinFours(real, imaginary, done, start, start + stretch);
      }
    }
  }

  private void reorder(double[] points) {
    for (int i = 0; i < swaps.length; i += 2) {
      double kept = points[swaps[i]];
      points[swaps[i]] = points[swaps[i + 1]];
      points[swaps[i + 1]] = kept;
    }
  }

  private void joinPairs(double[] real, double[] imaginary) {
    for (int i = 0; i < length; i += 2) {
      double second = real[i + 1];
      real[i + 1] = real[i] - second;
      real[i] += second;
      second = imaginary[i + 1];
      imaginary[i + 1] = imaginary[i] - second;
      imaginary[i] += second;
    }
  }

  /** In bit-reversed order the four parts a, b, c, d are turned by 0, 2, 1 and 3 steps. */
  private void joinFours(double[] re, double[] im, int part, int start, int end) {
    int stride = length / (4 * part);
    int quarter = length / 4;
    for (int k = 0; k < part; k++) {
      int step = k * stride;
      double sin1 = sines[step];
      double cos1 = sines[step + quarter];
      double sin2 = sines[2 * step];
      double cos2 = sines[2 * step + quarter];
      double sin3 = sines[3 * step];
      double cos3 = sines[3 * step + quarter];
      for (int a = start + k; a < end; a += 4 * part) {
        int b = a + part;
        int c = b + part;
        int d = c + part;
        double bRe = mulAdd(re[b], cos2, im[b] * sin2);
        double bIm = mulAdd(re[b], -sin2, im[b] * cos2);
        double cRe = mulAdd(re[c], cos1, im[c] * sin1);
        double cIm = mulAdd(re[c], -sin1, im[c] * cos1);
        double dRe = mulAdd(re[d], cos3, im[d] * sin3);
        double dIm = mulAdd(re[d], -sin3, im[d] * cos3);
        double sumRe = re[a] + bRe;
        double sumIm = im[a] + bIm;
        double gapRe = re[a] - bRe;
        double gapIm = im[a] - bIm;
        re[a] = sumRe + (cRe + dRe);
        im[a] = sumIm + (cIm + dIm);
        re[b] = gapRe + (cIm - dIm);
        im[b] = gapIm - (cRe - dRe);
        re[c] = sumRe - (cRe + dRe);
        im[c] = sumIm - (cIm + dIm);
        re[d] = gapRe - (cIm - dIm);
        im[d] = gapIm + (cRe - dRe);
      }
    }
  }
}
