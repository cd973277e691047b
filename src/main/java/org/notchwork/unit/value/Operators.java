package org.notchwork.unit.value;

import org.notchwork.lang.orchestra.Operator;
import org.notchwork.unit.Numbers;

/** The orchestra's operators at run time. Generated code calls them by name. */
public final class Operators {
  private Operators() {}

  public static double apply(Operator operator, double a, double b) {
    return switch (operator) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case AND -> and(a, b);
      case OR -> or(a, b);
      case EQUAL -> equal(a, b);
      case NOT_EQUAL -> notEqual(a, b);
      case LESS -> less(a, b);
      case AT_MOST -> atMost(a, b);
      case GREATER -> greater(a, b);
      case AT_LEAST -> atLeast(a, b);
      case BIT_OR -> bitOr(a, b);
      case BIT_AND -> bitAnd(a, b);
      case BIT_XOR -> bitXor(a, b);
      case SHIFT_LEFT -> shiftLeft(a, b);
      case SHIFT_RIGHT -> shiftRight(a, b);
      case MODULO -> modulo(a, b);
      case POWER -> power(a, b);
    };
  }

  public static double and(double a, double b) {
    return a != 0 && b != 0 ? 1 : 0;
  }

  public static double or(double a, double b) {
    return a != 0 || b != 0 ? 1 : 0;
  }

  public static double equal(double a, double b) {
    return a == b ? 1 : 0;
  }

  public static double notEqual(double a, double b) {
    return a != b ? 1 : 0;
  }

  public static double less(double a, double b) {
    return a < b ? 1 : 0;
  }

  public static double atMost(double a, double b) {
    return a <= b ? 1 : 0;
  }

  public static double greater(double a, double b) {
    return a > b ? 1 : 0;
  }

  public static double atLeast(double a, double b) {
    return a >= b ? 1 : 0;
  }

  public static double bitOr(double a, double b) {
    return Numbers.round(a) | Numbers.round(b);
  }

  public static double bitAnd(double a, double b) {
    return Numbers.round(a) & Numbers.round(b);
  }

  public static double bitXor(double a, double b) {
    return Numbers.round(a) ^ Numbers.round(b);
  }

  public static double shiftLeft(double a, double b) {
    return Numbers.round(a) << Numbers.round(b);
  }

  public static double shiftRight(double a, double b) {
    return Numbers.round(a) >> Numbers.round(b);
  }

  public static double modulo(double a, double b) {
    return Numbers.modulo(a, b);
  }

  public static double power(double base, double exponent) {
    return Numbers.definedPower(base, exponent);
  }
}
