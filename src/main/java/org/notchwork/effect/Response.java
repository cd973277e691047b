package org.notchwork.effect;

/**
 * What a frozen effect does to a sine of one frequency, as a complex gain.
 *
 * @param real the real part
 * @param imaginary the imaginary part
 */
public record Response(double real, double imaginary) {
  static final Response ONE = new Response(1, 0);

  /**
   * Returns the gain as a ratio.
   *
   * @return the output's amplitude over the input's
   */
  public double magnitude() {
    return Math.sqrt(real * real + imaginary * imaginary);
  }

  /**
   * Returns the gain in decibels.
   *
   * @return the gain, which is negative infinity in a perfect notch
   */
  public double decibels() {
    return 20 * StrictMath.log10(magnitude());
  }

  /**
   * Returns the shift in phase.
   *
   * @return radians from -π to π, where a short delay is negative
   */
  public double phase() {
    return StrictMath.atan2(imaginary, real);
  }

  /** A delay, at a frequency of {@code omega} radians per sample. */
  static Response delay(double samples, double omega) {
    return new Response(StrictMath.cos(omega * samples), -StrictMath.sin(omega * samples));
  }

  /** The first-order all-pass (z⁻¹ − pole) / (1 − pole·z⁻¹), given z⁻¹. */
  static Response allPass(double pole, Response unitDelay) {
    return unitDelay.plus(-pole).over(unitDelay.times(-pole).plus(1));
  }

  /** The gain, from outside to its own input, of this filter with its last output fed back. */
  Response resonance(double feedback, Response unitDelay) {
    return ONE.over(times(unitDelay).times(-feedback).plus(1));
  }

  Response plus(double addend) {
    return new Response(real + addend, imaginary);
  }

  Response plus(Response other) {
    return new Response(real + other.real, imaginary + other.imaginary);
  }

  Response times(double factor) {
    return new Response(real * factor, imaginary * factor);
  }

  Response times(Response other) {
    return new Response(
        real * other.real - imaginary * other.imaginary,
        real * other.imaginary + imaginary * other.real);
  }

  Response over(Response other) {
    double power = other.real * other.real + other.imaginary * other.imaginary;
    return times(new Response(other.real / power, -other.imaginary / power));
  }
}
