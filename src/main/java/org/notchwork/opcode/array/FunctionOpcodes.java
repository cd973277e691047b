package org.notchwork.opcode.array;

import org.notchwork.unit.Entries;
import org.notchwork.unit.Form;
import org.notchwork.unit.Numbers;

/** The part of the array family's table that applies arithmetic functions to each element. */
final class FunctionOpcodes {
  private static final String EACH = "Applies to each element of an array";

  private FunctionOpcodes() {}

  static void list(Entries table) {
    if (table.wants("abs", EACH)) {
      table.add(Functions.unary(Math::abs));
    }
    if (table.wants("frac", EACH)) {
      table.add(Functions.unary(Numbers::fractionalPart));
    }
    if (table.wants("round", EACH)) {
      table.add(Functions.unary(Functions::round));
    }
    if (table.wants("floor", EACH)) {
      table.add(Functions.unary(Math::floor));
    }
    if (table.wants("ceil", EACH)) {
      table.add(Functions.unary(x -> Math.ceil(x) + 0.0));
    }
    if (table.wants("sqrt", EACH)) {
      table.add(Functions.unary(Math::sqrt));
    }
    if (table.wants("exp", EACH)) {
      table.add(Functions.unary(Math::exp));
    }
    if (table.wants("log", EACH)) {
      table.add(Functions.unary(Math::log));
      table.add(Functions.logarithmToBase());
    }
    if (table.wants("sin", EACH)) {
      table.add(Functions.unary(Math::sin));
    }
    if (table.wants("cos", EACH)) {
      table.add(Functions.unary(Math::cos));
    }
    if (table.wants("tan", EACH)) {
      table.add(Functions.unary(Math::tan));
    }
    if (table.wants("sinh", EACH)) {
      table.add(Functions.unary(StrictMath::sinh));
    }
    if (table.wants("cosh", EACH)) {
      table.add(Functions.unary(StrictMath::cosh));
    }
    if (table.wants("tanh", EACH)) {
      table.add(Functions.unary(Numbers::tanh));
    }
    if (table.wants("sininv", EACH)) {
      table.add(Functions.unary(StrictMath::asin));
    }
    if (table.wants("cosinv", EACH)) {
      table.add(Functions.unary(StrictMath::acos));
    }
    if (table.wants("taninv", EACH)) {
      table.add(Functions.unary(StrictMath::atan));
    }
    // Quirk: log2 of an array is its log10.
    if (table.wants("log10 log2", EACH)) {
      table.add(Functions.unary(Math::log10));
    }
    if (table.wants("powoftwo", EACH)) {
      table.add(Functions.unary(x -> Math.pow(2, x)));
    }
    if (table.wants("int", EACH)) {
      table.add(Functions.wholePart());
    }
    if (table.wants("limit", EACH)) {
      table.add(Functions.limit());
    }
    if (table.wants("taninv taninv2", EACH)) {
      table.add(Functions.ofTwoArrays(StrictMath::atan2));
    }
    if (table.wants("taninv2", EACH)) {
      table.add(Form.of("aOut[] <- aY[], aX[]", Angles::new));
    }
    if (table.wants("pow", EACH)) {
      table.add(Functions.ofTwoArrays(Numbers::power));
      table.add(Functions.ofArrayAndNumber(Numbers::power));
    }
    if (table.wants("cbrt", "The cube root of each element")) {
      table.add(Functions.unary(StrictMath::cbrt));
    }
    if (table.wants("limit1", "Keeps each element between 0 and 1")) {
      table.add(Functions.unary(x -> Functions.limit(x, 0, 1)));
    }
    if (table.wants("hypot", "The length of each vector, from two arrays")) {
      table.add(Functions.ofTwoArrays(StrictMath::hypot));
    }
    if (table.wants("fmod", "The remainder of each element")) {
      table.add(Functions.ofTwoArrays((a, b) -> a % b));
      table.add(Functions.ofArrayAndNumber((a, b) -> a % b));
    }
    if (table.wants("fmin", "The lesser of each element and another value")) {
      table.add(Functions.ofTwoArrays(Math::min));
      table.add(Functions.ofArrayAndNumber(Math::min));
    }
    if (table.wants("fmax", "The greater of each element and another value")) {
      table.add(Functions.ofTwoArrays(Math::max));
      table.add(Functions.ofArrayAndNumber(Math::max));
    }
  }
}
