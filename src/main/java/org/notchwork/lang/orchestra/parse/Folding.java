package org.notchwork.lang.orchestra.parse;

import org.notchwork.lang.orchestra.Operator;
import org.notchwork.lang.orchestra.parse.Syntax.Binary;
import org.notchwork.lang.orchestra.parse.Syntax.Expression;
import org.notchwork.lang.orchestra.parse.Syntax.Numeral;

/**
 * Works out arithmetic on literals as Csound's parser does. That is more than an optimisation: it
 * lets the header take {@code 44100 / 10}, and its bit operators truncate where the run-time ones
 * round.
 */
final class Folding {
  private Folding() {}

  static Expression binary(int at, Operator operator, Expression left, Expression right) {
    if (operator.givesCondition()) {
      return new Binary(at, operator, left, right);
    }
    if (left instanceof Numeral a && right instanceof Numeral b) {
      return new Numeral(a.at(), apply(operator, a.value(), b.value()));
    }
    if (right instanceof Numeral b && isRightIdentity(operator, b.value())) {
      return left;
    }
    if (left instanceof Numeral a && isLeftIdentity(operator, a.value())) {
      return right;
    }
    return new Binary(at, operator, left, right);
  }

  private static boolean isRightIdentity(Operator operator, double value) {
    return switch (operator) {
      case ADD, SUBTRACT, BIT_OR, SHIFT_LEFT, SHIFT_RIGHT -> value == 0;
      case MULTIPLY, DIVIDE, POWER -> value == 1;
      default -> false;
    };
  }

  private static boolean isLeftIdentity(Operator operator, double value) {
    return switch (operator) {
      case ADD, BIT_OR -> value == 0;
      case MULTIPLY -> value == 1;
      default -> false;
    };
  }

  private static double apply(Operator operator, double a, double b) {
    return switch (operator) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case MODULO -> b == 0 ? 0 : a % b;
      case POWER -> Math.pow(a, b);
      case BIT_OR -> (int) a | (int) b;
      case BIT_AND -> (int) a & (int) b;
      case BIT_XOR -> (int) a ^ (int) b;
      case SHIFT_LEFT -> (int) a << (int) b;
      case SHIFT_RIGHT -> (int) a >> (int) b;
      default -> throw new IllegalArgumentException(operator + " is not arithmetic");
    };
  }
}
