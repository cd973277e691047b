package org.notchwork.lang.orchestra.parse;

import java.util.List;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.DefaultErrorStrategy;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.jspecify.annotations.Nullable;
import org.notchwork.lang.orchestra.grammar.OrchestraParser;
import org.notchwork.lang.source.Refusal;

/**
 * The generated parser, made to stop at the first error with a plain message, and to nest safely.
 */
final class StrictParser extends OrchestraParser {
  /** How deep brackets, calls, conditionals and loops may lie inside each other. */
  private static final int MAX_NESTING = 200;

  private final Place place;
  private int nesting;

  StrictParser(List<Token> tokens, Place place) {
    super(new CommonTokenStream(new ListTokenSource(tokens)));
    this.place = place;
    removeErrorListeners();
    getInterpreter().setPredictionMode(PredictionMode.SLL);
    setErrorHandler(new Refuse());
  }

  @Override
  public void enterRule(ParserRuleContext context, int state, int rule) {
    if (nests(rule) && ++nesting > MAX_NESTING) {
      throw place.error(
          offsetOf(getCurrentToken()),
          "expressions and blocks may be nested at most " + MAX_NESTING + " deep");
    }
    super.enterRule(context, state, rule);
  }

  @Override
  public void exitRule() {
    nesting -= nests(getContext().getRuleIndex()) ? 1 : 0;
    super.exitRule();
  }

  private static boolean nests(int rule) {
    return rule == RULE_expression || rule == RULE_block;
  }

  private int offsetOf(Token token) {
    int end = place.text().text().length();
    return token.getType() == EOF ? end : Math.min(token.getStartIndex(), end);
  }

  private Refusal unexpected() {
    Token token = getCurrentToken();
    ParserRuleContext open = getContext();
    String closer = closerOf(open);
    int type = token.getType();
    if (closer != null && endsEveryBlock(type)) {
      String opener = open.getStart().getText();
      return place.error(offsetOf(open.getStart()), "this '" + opener + "' has no " + closer);
    }
    String found =
        switch (type) {
          case EOF -> "end of the orchestra";
          case NEWLINE -> "end of line";
          default -> "'" + token.getText() + "'";
        };
    return place.error(offsetOf(token), "unexpected " + found + hint(open));
  }

  private static boolean endsEveryBlock(int type) {
    return type == EOF || type == INSTR || type == ENDIN || type == OPCODE || type == ENDOP;
  }

  private static @Nullable String closerOf(ParserRuleContext context) {
    return switch (context.getRuleIndex()) {
      case RULE_instrument -> "'endin'";
      case RULE_userOpcode -> "'endop'";
      case RULE_conditional -> "'endif'";
      case RULE_loop -> "'od'";
      default -> null;
    };
  }

  private String hint(ParserRuleContext context) {
    int rule = context.getRuleIndex();
    boolean atLineStart = _input.index() == 0 || _input.LA(-1) == NEWLINE;
    if (atLineStart) {
      return closerOf(context) == null ? "" : "; expected a statement or " + closerOf(context);
    }
    return switch (rule) {
      case RULE_operand, RULE_reference ->
          context.getChildCount() > 1 && getExpectedTokens().contains(CLOSE)
              ? "; expected ')'"
              : "; expected a value";
      case RULE_subscript -> "; expected ']'";
      case RULE_expression -> "; expected the ':' of a '?'";
      case RULE_conditional, RULE_branch ->
          getExpectedTokens().contains(NEWLINE)
              ? "; expected the end of the line"
              : "; expected 'then' or a goto";
      case RULE_loop -> "; expected 'do'";
      case RULE_jump -> "; expected a label";
      case RULE_instrumentName -> "; expected an instrument's number or name";
      case RULE_userOpcode, RULE_typeList -> "; write 'opcode Name, outputs, inputs'";
      case RULE_target -> "; expected a variable";
      default ->
          getExpectedTokens().contains(NEWLINE)
              ? "; expected a comma or the end of the line"
              : "; expected '=' or an opcode";
    };
  }

  private final class Refuse extends DefaultErrorStrategy {
    @Override
    public void reportError(Parser parser, RecognitionException error) {
      throw unexpected();
    }

    @Override
    public Token recoverInline(Parser parser) {
      throw unexpected();
    }

    @Override
    public void sync(Parser parser) {
      // Nothing is skipped: a wrong token is met by the rule that cannot take it.
    }
  }
}
