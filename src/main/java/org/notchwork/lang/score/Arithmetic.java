package org.notchwork.lang.score;

import java.util.List;
import org.antlr.v4.runtime.Token;
import org.notchwork.lang.score.grammar.ScoreParser;
import org.notchwork.lang.score.grammar.ScoreParser.ExpressionContext;
import org.notchwork.lang.score.grammar.ScoreParser.TermContext;
import org.notchwork.lang.source.TableSize;

/**
 * Works out an expression in square brackets, in Csound's order. Each operator finishes at most one
 * waiting operator, and what is left is done from the right, so [1-2*3-4] is 1-(6-4).
 */
final class Arithmetic {
  private final Lehmer random;

  Arithmetic(Lehmer random) {
    this.random = random;
  }

  private double valueOf(ExpressionContext expression) {
    List<TermContext> terms = expression.term();
    double[] values = new double[terms.size()];
    char[] waiting = new char[terms.size()];
    int top = 0;
    values[0] = valueOf(terms.get(0));
    for (int i = 1; i < terms.size(); i++) {
      char operator = expression.operators.get(i - 1).getText().charAt(0);
      if (top > 0 && finishes(operator, waiting[top])) {
        values[top - 1] = apply(waiting[top], values[top - 1], values[top]);
        top--;
      }
      waiting[++top] = operator;
      values[top] = valueOf(terms.get(i));
    }
    for (; top > 0; top--) {
      values[top - 1] = apply(waiting[top], values[top - 1], values[top]);
    }
    return values[0];
  }

  private static boolean finishes(char operator, char waiting) {
    return switch (operator) {
      case '+', '-' -> true;
      case '*', '/', '%' -> "*/%".indexOf(waiting) >= 0;
      case '&', '|', '#' -> "&|#".indexOf(waiting) >= 0;
      default -> false;
    };
  }

  double valueOf(TermContext term) {
    Token first = term.getStart();
    return switch (first.getType()) {
      case ScoreParser.NUMBER -> Field.ofNumber(first.getText()).exact();
      case ScoreParser.SIGN -> Field.ofNumber(term.getText()).exact();
      case ScoreParser.POWER_OF_TWO -> TableSize.of(first.getText());
      case ScoreParser.RANDOM -> random.nextFraction();
      default -> valueOf(term.expression());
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
