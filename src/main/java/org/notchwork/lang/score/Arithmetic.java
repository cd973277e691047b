package org.notchwork.lang.score;

import java.util.Arrays;
import org.notchwork.lang.score.grammar.ScoreLexer;
import org.notchwork.lang.source.TableSize;

/**
 * Works out an expression in square brackets, in Csound's order. Each operator finishes at most one
 * waiting operator, and what is left is done from the right, so [1-2*3-4] is 1-(6-4).
 */
final class Arithmetic {
  /** What waits in the stack for a closing bracket. */
  private static final char BRACKET = '(';

  private final Lehmer random;

  /** The operators and brackets that wait, each with the value before it. */
  private char[] waiting = new char[8];

  private double[] values = new double[8];
  private int count;
  private int depth;
  private double value;
  private boolean negative;

  Arithmetic(Lehmer random) {
    this.random = random;
  }

  /** Takes the next token that the parser has accepted, from the first [ to the last ]. */
  void take(int type, String word, boolean betweenTerms) {
    if (betweenTerms) {
      if (finishes(word.charAt(0), waiting[count - 1])) {
        finishOne();
      }
      push(word.charAt(0));
      return;
    }
    switch (type) {
      case ScoreLexer.SIGN -> negative = word.equals("-");
      case ScoreLexer.NUMERAL -> {
        value = Field.ofNumber(negative ? "-" + word : word).exact();
        negative = false;
      }
      case ScoreLexer.POWER_OF_TWO -> value = TableSize.of(word);
      case ScoreLexer.RANDOM -> value = random.nextFraction();
      case ScoreLexer.OPEN, ScoreLexer.OPEN_BRACKET -> {
        push(BRACKET);
        depth++;
      }
      default -> {
        while (waiting[count - 1] != BRACKET) {
          finishOne();
        }
        count--;
        depth--;
      }
    }
  }

  /** How many brackets are open. */
  int depth() {
    return depth;
  }

  double result() {
    return value;
  }

  void abandon() {
    count = 0;
    depth = 0;
    negative = false;
  }

  private void push(char operator) {
    if (count == waiting.length) {
      waiting = Arrays.copyOf(waiting, 2 * count);
      values = Arrays.copyOf(values, 2 * count);
    }
    waiting[count] = operator;
    values[count++] = value;
  }

  private void finishOne() {
    count--;
    value = apply(waiting[count], values[count], value);
  }

  private static boolean finishes(char operator, char waiting) {
    return switch (operator) {
      case '+', '-' -> waiting != BRACKET;
      case '*', '/', '%' -> "*/%".indexOf(waiting) >= 0;
      case '&', '|', '#' -> "&|#".indexOf(waiting) >= 0;
      default -> false;
    };
  }

  private static double apply(char operator, double a, double b) {
    return switch (operator) {
      case '+' -> a + b;
      case '-' -> a - b;
      case '*' -> a * b;
      case '/' -> a / b;
      case '%' -> b == 0 ? 0 : a % b;
      case '^' -> Math.pow(a, b);
      case '&' -> (int) Math.rint(a) & (int) Math.rint(b);
      case '|' -> (int) Math.rint(a) | (int) Math.rint(b);
      default -> (int) Math.rint(a) ^ (int) Math.rint(b);
    };
  }
}
