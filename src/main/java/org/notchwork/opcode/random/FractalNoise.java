package org.notchwork.opcode.random;

import java.util.Arrays;
import org.notchwork.lang.score.Lehmer;
import org.notchwork.unit.Call;
import org.notchwork.unit.Environment;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * fractalnoise: white noise tilted to 1 / f^β by fifteen real poles, six to a decade from 50 Hz up,
 * each with a zero 10^(β / 12) times as high. They run two at a time, in direct form II.
 *
 * <p>Quirk, one noise: the white noise is a congruential generator whose increment comes from the
 * clock, once in a performance. So all notes play the same noise, and seed has no say in it.
 */
final class FractalNoise extends Opcode {
  private static final Environment.Key<Integer> INCREMENT =
      new Environment.Key<>(environment -> Lehmer.seedFromClock());
  private static final int POLES = 15;
  private static final int SECTIONS = (POLES + 1) / 2;
  private static final int HIGHEST_RATE = 192_000;

  private final Signal out = call.signalOut("aOut");
  private final Control amplitude = call.control("kAmplitude");
  private final Control exponent = call.control("kExponent");
  private final int increment = call.atInit(INCREMENT);
  private final double[] corners = new double[POLES];
  private final double[] poles = new double[2 * SECTIONS];
  private final double[] zeros = new double[2 * SECTIONS];
  private final double[] past = new double[2 * SECTIONS];
  private double designedExponent = Double.NaN;
  private int white;

  FractalNoise(Call call) {
    super(call);
    double rate = Math.min(Math.max(1, (int) instance.sampleRate()), HIGHEST_RATE);
    Arrays.setAll(corners, i -> 2 * Math.PI * 50 * Math.pow(10, i / 6.0) / rate);
    place(poles, 1);
  }

  /** Writes the sum and the product of each section's two roots. */
  private void place(double[] coefficients, double shift) {
    for (int i = 0; i < POLES; i += 2) {
      double lower = Math.exp(-corners[i] * shift);
      double upper = i + 1 < POLES ? Math.exp(-corners[i + 1] * shift) : 0;
      coefficients[i] = lower + upper;
      coefficients[i + 1] = lower * upper;
    }
  }

  @Override
  public void init() {
    white = 0;
    Arrays.fill(past, 0);
  }

  @Override
  public void perform(int from, int to) {
    if (exponent.get() != designedExponent) {
      designedExponent = exponent.get();
      place(zeros, Math.pow(10, designedExponent / 12));
    }

    for (int i = from; i < to; i++) {
      white = white * 1103515245 + increment;
      out.set(i, amplitude.get() * tilt(white * 0x1p-31));
    }
  }

  private double tilt(double input) {
    double x = input;
    for (int i = 0; i < past.length; i += 2) {
      double w1 = past[i];
      double w2 = past[i + 1];
      double w = x + (poles[i] * w1 - poles[i + 1] * w2);
      x = w - (zeros[i] * w1 - zeros[i + 1] * w2);
      past[i] = w;
      past[i + 1] = w1;
    }
    return x;
  }
}
