package org.notchwork.opcode.spectral;

import org.notchwork.toolkit.spectrum.RealFourier;

/** A stretch of samples and its spectrum, with the transform between them. */
final class Bins {
  static final Bins NONE = new Bins(2);

  final double[] samples;
  final double[] real;
  final double[] imaginary;
  private final RealFourier fourier;

  private Bins(int size) {
    this(new RealFourier(size));
  }

  private Bins(RealFourier fourier) {
    this.fourier = fourier;
    samples = new double[fourier.length()];
    real = new double[samples.length / 2 + 1];
    imaginary = new double[real.length];
  }

  /** These if they have an even size already, or else new ones. */
  Bins ofSize(int size) {
    return this != NONE && samples.length == size ? this : new Bins(size);
  }

  /** Others of the same size, for the same thread. */
  Bins twin() {
    return new Bins(fourier);
  }

  void analyse() {
    fourier.forward(samples, real, imaginary);
  }

  /** Spoils the spectrum. */
  void synthesise() {
    fourier.inverse(real, imaginary, samples);
  }

  /** How far a bin's phase is ahead of that in another spectrum, give or take a turn. */
  double angleFrom(Bins other, int bin) {
    double x = real[bin] * other.real[bin] + imaginary[bin] * other.imaginary[bin];
    double y = imaginary[bin] * other.real[bin] - real[bin] * other.imaginary[bin];
    return Math.abs(x) + Math.abs(y) > 1e-200
        ? Angles.of(x, y)
        : Angles.of(real[bin], imaginary[bin]) - Angles.of(other.real[bin], other.imaginary[bin]);
  }

  double amplitude(int bin) {
    return Math.sqrt(real[bin] * real[bin] + imaginary[bin] * imaginary[bin]);
  }
}
