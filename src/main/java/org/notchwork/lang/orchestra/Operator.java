package org.notchwork.lang.orchestra;

/** The binary operators, with Csound 6's precedence. All associate to the left. */
public enum Operator {
  AND("&&", 1),
  OR("||", 1),
  EQUAL("==", 3),
  NOT_EQUAL("!=", 3),
  LESS("<", 3),
  AT_MOST("<=", 3),
  GREATER(">", 3),
  AT_LEAST(">=", 3),
  BIT_OR("|", 4),
  BIT_AND("&", 5),
  SHIFT_LEFT("<<", 6),
  SHIFT_RIGHT(">>", 6),
  ADD("+", 7),
  SUBTRACT("-", 7),
  MULTIPLY("*", 8),
  DIVIDE("/", 8),
  MODULO("%", 8),
  POWER("^", 9),
  BIT_XOR("#", 10);

  /** {@code !} takes in a whole comparison. The other prefixes bind tighter than any operator. */
  public static final int NOT_PRECEDENCE = 2;

  private final String symbol;
  private final int precedence;

  Operator(String symbol, int precedence) {
    this.symbol = symbol;
    this.precedence = precedence;
  }

  public static Operator of(String symbol) {
    for (Operator operator : values()) {
      if (operator.symbol.equals(symbol)) {
        return operator;
      }
    }
    return EQUAL; // the only other is a lone =, with which old orchestras compare
  }

  public String symbol() {
    return symbol;
  }

  public int precedence() {
    return precedence;
  }

  public boolean joinsConditions() {
    return precedence < NOT_PRECEDENCE;
  }

  public boolean givesCondition() {
    return precedence <= EQUAL.precedence;
  }
}
