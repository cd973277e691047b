package org.notchwork.opcode.array;

import static org.notchwork.unit.Row.row;

import org.jspecify.annotations.Nullable;
import org.notchwork.unit.Form;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Row;

/** The part of the array family's table that applies arithmetic functions to each element. */
final class FunctionOpcodes {
  private static final String EACH = "Applies to each element of an array";

  private FunctionOpcodes() {}

  static @Nullable Row find(String name) {
    return switch (name) {
      case "abs" -> row(EACH, Functions.unary(Math::abs));
      case "frac" -> row(EACH, Functions.unary(Numbers::fractionalPart));
      case "round" -> row(EACH, Functions.unary(Functions::round));
      case "floor" -> row(EACH, Functions.unary(Math::floor));
      case "ceil" -> row(EACH, Functions.unary(x -> Math.ceil(x) + 0.0));
      case "sqrt" -> row(EACH, Functions.unary(Math::sqrt));
      case "exp" -> row(EACH, Functions.unary(Math::exp));
      case "log" -> row(EACH, Functions.unary(Math::log)).and(Functions.logarithmToBase());
      case "sin" -> row(EACH, Functions.unary(Math::sin));
      case "cos" -> row(EACH, Functions.unary(Math::cos));
      case "tan" -> row(EACH, Functions.unary(Math::tan));
      case "sinh" -> row(EACH, Functions.unary(StrictMath::sinh));
      case "cosh" -> row(EACH, Functions.unary(StrictMath::cosh));
      case "tanh" -> row(EACH, Functions.unary(Numbers::tanh));
      case "sininv" -> row(EACH, Functions.unary(StrictMath::asin));
      case "cosinv" -> row(EACH, Functions.unary(StrictMath::acos));
      case "taninv" ->
          row(EACH, Functions.unary(StrictMath::atan))
              .and(Functions.ofTwoArrays(StrictMath::atan2));
      // Quirk: log2 of an array is its log10.
      case "log10", "log2" -> row(EACH, Functions.unary(Math::log10));
      case "powoftwo" -> row(EACH, Functions.unary(x -> Math.pow(2, x)));
      case "int" -> row(EACH, Functions.wholePart());
      case "limit" -> row(EACH, Functions.limit());
      case "taninv2" ->
          row(EACH, Functions.ofTwoArrays(StrictMath::atan2)).and(Form.of(Angles::new));
      case "pow" ->
          row(EACH, Functions.ofTwoArrays(Numbers::power))
              .and(Functions.ofArrayAndNumber(Numbers::power));
      case "cbrt" -> row("The cube root of each element", Functions.unary(StrictMath::cbrt));
      case "limit1" ->
          row("Keeps each element between 0 and 1", Functions.unary(x -> Functions.limit(x, 0, 1)));
      case "hypot" ->
          row(
              "The length of each vector, from two arrays",
              Functions.ofTwoArrays(StrictMath::hypot));
      case "fmod" ->
          row("The remainder of each element", Functions.ofTwoArrays((a, b) -> a % b))
              .and(Functions.ofArrayAndNumber((a, b) -> a % b));
      case "fmin" ->
          row("The lesser of each element and another value", Functions.ofTwoArrays(Math::min))
              .and(Functions.ofArrayAndNumber(Math::min));
      case "fmax" ->
          row("The greater of each element and another value", Functions.ofTwoArrays(Math::max))
              .and(Functions.ofArrayAndNumber(Math::max));
      default -> null;
    };
  }
}
