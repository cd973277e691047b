package org.notchwork.opcode.math;

import static org.notchwork.unit.Row.row;

import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.notchwork.unit.Form;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Row;
import org.notchwork.unit.value.PowersOfTwo;

/** The table of the math family. */
public final class MathOpcodes {
  /** Csound's ln(10) / 20, which it keeps to eight places. */
  private static final double NEPERS_PER_DECIBEL = 0.11512925;

  private static final double DOUBLINGS_PER_DECIBEL = 0.166096404744368117393515971474;

  /** Csound's floor and ceil take what is within 1e-8 of a whole number for that number. */
  private static final double ALMOST_ONE = 0.99999999;

  private MathOpcodes() {}

  public static @Nullable Row find(String name) {
    return switch (name) {
      case "abs" -> row("Absolute value", Form.pure("ika", setup -> Math::abs));
      case "int" -> row("Whole part, toward zero", Form.pure("ika", setup -> Numbers::wholePart));
      case "frac" -> row("Fractional part", Form.pure("ika", setup -> Numbers::fractionalPart));
      case "round" -> row("Nearest whole number", Form.pure("ika", setup -> Numbers::round));
      case "floor" -> row("Rounds down", Form.pure("ika", setup -> MathOpcodes::floor));
      case "ceil" -> row("Rounds up", Form.pure("ika", setup -> MathOpcodes::ceil));
      case "sqrt" -> row("Square root", Form.pure("ika", setup -> Math::sqrt));
      case "exp" -> row("e to a power", Form.pure("ika", setup -> Math::exp));
      case "log" -> row("Natural logarithm", Form.pure("ika", setup -> Math::log));
      case "log2" -> row("Logarithm to base 2", Form.pure("ika", setup -> Numbers::log2));
      case "log10" -> row("Logarithm to base 10", Form.pure("ika", setup -> Math::log10));
      case "sin" -> row("Sine", Form.pure("ika", setup -> Math::sin));
      case "cos" -> row("Cosine", Form.pure("ika", setup -> Math::cos));
      case "tan" -> row("Tangent", Form.pure("ika", setup -> Math::tan));
      case "sinh" -> row("Hyperbolic sine", Form.pure("ika", setup -> StrictMath::sinh));
      case "cosh" -> row("Hyperbolic cosine", Form.pure("ika", setup -> StrictMath::cosh));
      case "tanh" -> row("Hyperbolic tangent", Form.pure("ika", setup -> Numbers::tanh));
      case "sininv" -> row("Arcsine", Form.pure("ika", setup -> StrictMath::asin));
      case "cosinv" -> row("Arccosine", Form.pure("ika", setup -> StrictMath::acos));
      case "taninv" -> row("Arctangent", Form.pure("ika", setup -> StrictMath::atan));
      case "taninv2" -> row("The angle of a point", Form.atRates("ika", Angle::new));
      case "pow" ->
          row("Raises to a power, and divides by a norm", Form.atRates("ika", Power::new));
      case "min" -> row("The least of its inputs", Extreme.forms(false));
      case "max" -> row("The greatest of its inputs", Extreme.forms(true));
      case "maxabs" -> row("The greatest magnitude among its inputs", Extreme.largestMagnitude());
      case "divz" ->
          row(
              "Divides, with a stand-in when the divisor is 0",
              Form.atRates("ika", SafeDivision::new));
      case "signum" -> row("The sign, as -1, 0 or 1", Signum.forms());
      case "ampdb" -> row("Decibels to an amplitude", Form.pure("aik", setup -> amplitude(1)));
      case "ampdbfs" ->
          row(
              "Decibels below full scale to an amplitude",
              Form.pure("aik", setup -> amplitude(setup.fullScale())));
      case "dbamp" -> row("An amplitude to decibels", Form.pure("ik", setup -> decibels(1)));
      case "dbfsamp" ->
          row(
              "An amplitude to decibels below full scale",
              Form.pure("ik", setup -> decibels(setup.fullScale())));
      case "db" -> row("Decibels to a factor", Form.pure("ika", setup -> MathOpcodes::gain));
      case "nxtpow2" ->
          row(
              "The next power of two, from 2 up",
              Form.pure("i", setup -> x -> x < 3 ? 2 : 2.0 * Long.highestOneBit((long) x - 1)));
      case "lincos" -> row("Maps one range to another along a cosine", Curves.cosine());
      case "xyscale" -> row("Blends four values by two coordinates", Curves.bilinear());
      default -> null;
    };
  }

  private static double floor(double x) {
    return Numbers.truncate(x >= 0 ? x : x - ALMOST_ONE);
  }

  private static double ceil(double x) {
    return Numbers.truncate(x >= 0 ? x + ALMOST_ONE : x);
  }

  private static double gain(double decibels) {
    return PowersOfTwo.of(decibels * DOUBLINGS_PER_DECIBEL);
  }

  private static DoubleUnaryOperator amplitude(double reference) {
    return decibels -> reference * Math.exp(decibels * NEPERS_PER_DECIBEL);
  }

  private static DoubleUnaryOperator decibels(double reference) {
    return amplitude -> Math.log(Math.abs(amplitude) / reference) / NEPERS_PER_DECIBEL;
  }
}
