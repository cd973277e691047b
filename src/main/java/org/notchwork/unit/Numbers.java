package org.notchwork.unit;

import static org.notchwork.dsp.jit.Fused.mulAdd;

import java.util.Arrays;
import org.notchwork.dsp.jit.Fused;
import org.notchwork.dsp.jit.OutOfLine;
import org.notchwork.unit.value.PowersOfTwo;

/** Conversions and operators that give what Csound's C gives on x86-64. */
public final class Numbers {
  /** The most samples in one delay line or other buffer of an opcode. */
  public static final int MAX_BUFFER = 1 << 25;

  private Numbers() {}

  /** To the nearest integer, halves to even, wrapping to 32 bits; 0 past 64 bits and for NaN. */
  public static int round(double value) {
    // The addition rounds, and leaves the integer in the low bits. Math.rint is slow until hot.
    return Math.abs(value) < 0x1p51
        ? (int) Double.doubleToRawLongBits(value + 0x1.8p52)
        : roundHuge(value);
  }

  private static int roundHuge(double value) {
    return Math.abs(value) < 0x1p63 ? (int) (long) Math.rint(value) : 0;
  }

  /** Toward zero. Where Java saturates, the processor gives the lowest int. */
  public static int truncate(double value) {
    return Math.abs(value) < 0x1p31 ? (int) value : Integer.MIN_VALUE;
  }

  /** As {@link #truncate} of {@link Math#floor}, which is slow until hot. */
  public static int floor(double value) {
    int whole = truncate(value);
    return value < whole && whole != Integer.MIN_VALUE ? whole - 1 : whole;
  }

  /** The remainder with the dividend's sign, and 0 for a divisor of 0. */
  public static double modulo(double dividend, double divisor) {
    return divisor == 0 ? 0 : remainder(dividend, divisor);
  }

  /** Exactly {@code dividend % divisor}, for which the JVM calls C's slow fmod. */
  private static double remainder(double dividend, double divisor) {
    double size = Math.abs(dividend);
    double unit = Math.abs(divisor);
    if (size < unit) {
      return dividend;
    }
    double quotient = size / unit;
    if (!(Fused.IN_HARDWARE && quotient < 0x1p52)) {
      return dividend % divisor;
    }
    // The quotient may have been rounded up to the next whole number.
    double rest = Math.fma(-(double) (long) quotient, unit, size);
    return Math.copySign(rest < 0 ? rest + unit : rest, dividend);
  }

  /** As C's pow, which is 1 in two cases where Java's is NaN. */
  public static double power(double base, double exponent) {
    if (base == 2) {
      return PowersOfTwo.of(exponent);
    }
    return base == 1 || (base == -1 && Double.isInfinite(exponent)) ? 1 : Math.pow(base, exponent);
  }

  /** The orchestra's power, for which 0^0 is an error. */
  public static double definedPower(double base, double exponent) {
    if (base == 0 && exponent == 0) {
      throw new Fault("0 to the power of 0 has no value");
    }
    return power(base, exponent);
  }

  /** Exact for powers of two, which a quotient of logarithms is not. */
  public static double log2(double x) {
    if (!(x >= Double.MIN_NORMAL && x <= Double.MAX_VALUE)) {
      return Math.log(x) / Math.log(2);
    }
    int exponent = Math.getExponent(x * Math.sqrt(2) / 2) + 1;
    return exponent + Math.log(Math.scalb(x, -exponent)) / Math.log(2);
  }

  public static double wholePart(double value) {
    return value < 0 ? Math.ceil(value) : Math.floor(value);
  }

  /** With the value's sign, and 0 for an infinity. */
  public static double fractionalPart(double value) {
    return Double.isInfinite(value) ? 0 : value - wholePart(value);
  }

  /** Within a few units in the last place. Math.tanh is slow on JDK 17, and differs on JDK 25. */
  public static double tanh(double x) {
    if (x * x < 1) {
      return lambertFraction(x, x * x);
    }
    double decay = Math.exp(-2 * Math.abs(x));
    return Math.copySign((1 - decay) / (1 + decay), x);
  }

  /** Within a few units in the last place, and quick enough to tune a filter for each sample. */
  public static double tan(double x) {
    return x * x < 1 ? lambertFraction(x, -x * x) : Math.tan(x);
  }

  /**
   * Within an ulp or two, and quick for the angles by which filters are tuned and sounds panned.
   */
  public static double sin(double x) {
    return x * x < 1 ? sineSeries(x) : x > 0 && x < 2.5 ? cosineSeries(complement(x)) : Math.sin(x);
  }

  /** As {@link #sin}. */
  public static double cos(double x) {
    return x * x < 1 ? cosineSeries(x) : x > 0 && x < 2.5 ? sineSeries(complement(x)) : Math.cos(x);
  }

  /** π/2 - x, with the part of π/2 that a double lacks. */
  private static double complement(double x) {
    return Math.PI / 2 - x + 6.123233995736766e-17;
  }

  private static double sineSeries(double x) {
    double s = x * x;
    double high =
        cubicIn(s, -1 / 39916800.0, 1 / 6227020800.0, -1 / 1307674368e3, 1 / 355687428096e3);
    double low = cubicIn(s, -1 / 6.0, 1 / 120.0, -1 / 5040.0, 1 / 362880.0);
    return mulAdd(x * s, mulAdd(s * s * (s * s), high, low), x);
  }

  private static double cosineSeries(double x) {
    double s = x * x;
    double high =
        cubicIn(s, 1 / 479001600.0, -1 / 87178291200.0, 1 / 20922789888e3, -1 / 6402373705728e3);
    double low = cubicIn(s, 1 / 24.0, -1 / 720.0, 1 / 40320.0, -1 / 3628800.0);
    return mulAdd(s, mulAdd(s, mulAdd(s * s * (s * s), high, low), -0.5), 1);
  }

  /** c0 + c1 x + c2 x² + c3 x³, in two halves that need not wait for each other. */
  public static double cubicIn(double x, double c0, double c1, double c2, double c3) {
    return mulAdd(x * x, mulAdd(x, c3, c2), mulAdd(x, c1, c0));
  }

  /** x / (1 + s / (3 + s / (5 + …))) to nine terms, paired up so that the products overlap. */
  private static double lambertFraction(double x, double s) {
    double square = s * s;
    double over = 34459425 + 4729725 * s + square * (135135 + 990 * s + square);
    double under = 34459425 + 16216200 * s + square * (945945 + 13860 * s + 45 * square);
    return x * over / under;
  }

  /**
   * The cubic through four evenly spaced points, a fraction of the way from the second to the
   * third.
   */
  public static double cubic(
      double before, double here, double next, double beyond, double fraction) {
    double cube = (beyond - before) * (1.0 / 6) + (here - next) * 0.5;
    double square = (before + next) * 0.5 - here;
    return ((cube * fraction + square) * fraction + (next - here - square - cube)) * fraction
        + here;
  }

  /** Brings a position into [0, length), by exact steps if it is near, as it nearly always is. */
  public static double wrap(double position, double length) {
    return position >= 0 && position < length ? position : wrapOutside(position, length);
  }

  /** Brings a negative position up into the range, or onto its end if it rounds so. */
  public static double wrapBack(double position, double length) {
    double rest = position > -length ? position : remainder(position, length);
    return rest < 0 ? rest + length : rest;
  }

  private static double wrapOutside(double position, double length) {
    double rest =
        position >= length && position < 2 * length
            ? position - length
            : remainder(position, length);
    double wrapped = rest < 0 ? rest + length : rest;
    return wrapped == length ? 0 : wrapped;
  }

  /** 1 / (1 + |r| + r² + …) over some terms, given r to that power. */
  public static double inverseOfSeries(double ratio, double ratioToCount, int count) {
    double size = Math.abs(ratio);
    return size > 0.999 && size < 1.001 ? 1.0 / count : (1 - size) / (1 - Math.abs(ratioToCount));
  }

  /**
   * 0 for state that is decaying toward the subnormals, which Csound flushes and the JVM is slow
   * on.
   */
  public static double flush(double value) {
    return Math.abs(value) < 1e-200 ? 0 : value;
  }

  /** Fills the start of an array by doubling, since a copy is fast before the JIT has seen it. */
  @OutOfLine
  public static void fill(double[] array, int count, double value) {
    if (count > 0) {
      array[0] = value;
    }
    for (int done = 1; done < count; done *= 2) {
      System.arraycopy(array, 0, array, done, Math.min(done, count - done));
    }
  }

  /** Zeroed storage for {@code samples}, which is {@code old} again if that is the right size. */
  public static double[] buffer(double[] old, double samples, String what) {
    if (samples > MAX_BUFFER) {
      throw Fault.limit(what + " may be at most " + MAX_BUFFER + " samples long");
    }
    if (!(samples >= 0)) {
      throw new Fault(what + " cannot be " + samples + " samples long");
    }
    if (old.length != (int) samples) {
      return new double[(int) samples];
    }
    Arrays.fill(old, 0);
    return old;
  }
}
