package org.notchwork.lang.orchestra.parse;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ParseTree;
import org.notchwork.lang.orchestra.Operator;
import org.notchwork.lang.orchestra.Type;
import org.notchwork.lang.orchestra.grammar.OrchestraParser.ArgumentsContext;
import org.notchwork.lang.orchestra.grammar.OrchestraParser.ExpressionContext;
import org.notchwork.lang.orchestra.grammar.OrchestraParser.OperandContext;
import org.notchwork.lang.orchestra.grammar.OrchestraParser.OperatorContext;
import org.notchwork.lang.orchestra.grammar.OrchestraParser.ReferenceContext;
import org.notchwork.lang.orchestra.grammar.OrchestraParser.SubscriptContext;
import org.notchwork.lang.orchestra.grammar.OrchestraParser.TargetContext;
import org.notchwork.lang.orchestra.parse.Syntax.Expression;

/** Turns the grammar's flat expressions into trees, by precedence climbing. */
final class ExpressionReader {
  /** The most operators on one path down a tree, which bounds every walk over it. */
  private static final int MAX_OPERATORS = 1000;

  private final Place place;
  private final List<Syntax.Name> opcodeUses;

  /** Those on the longest path so far. A side or an argument does not add to its siblings'. */
  private int operators;

  ExpressionReader(Place place, List<Syntax.Name> opcodeUses) {
    this.place = place;
    this.opcodeUses = opcodeUses;
  }

  List<Expression> arguments(ArgumentsContext context) {
    List<Expression> arguments = new ArrayList<>();
    for (ExpressionContext argument : context.expression()) {
      arguments.add(whole(argument));
    }
    return arguments;
  }

  Expression whole(ExpressionContext context) {
    operators = 0;
    return expression(context);
  }

  /** What a statement writes to. */
  Expression target(TargetContext context) {
    operators = 0;
    return variable(context.getStart(), context.subscript());
  }

  /** A variable, an array's element, or {@code name[]}. */
  private Expression variable(Token name, List<SubscriptContext> subscripts) {
    Syntax.Name variable = new Syntax.Name(name.getStartIndex(), name.getText());
    List<Expression> indexes = new ArrayList<>();
    int above = operators;
    for (SubscriptContext subscript : subscripts) {
      if (subscript.expression() != null) {
        indexes.add(sibling(subscript.expression(), above));
      }
    }
    if (subscripts.isEmpty()) {
      return variable;
    }
    if (indexes.isEmpty()) {
      return new Syntax.WholeArray(variable.at(), variable.name());
    }
    if (indexes.size() < subscripts.size()) {
      throw place.error(variable.at(), "an index of '" + variable.name() + "' is missing");
    }
    return new Syntax.Element(variable.at(), variable, indexes);
  }

  private Expression expression(ExpressionContext context) {
    int above = operators;
    Expression value = new Chain(context.children).climb(0);
    if (context.QUESTION() == null) {
      return value;
    }
    int at = context.QUESTION().getSymbol().getStartIndex();
    return new Syntax.Choice(
        at, value, sibling(context.expression(0), above), sibling(context.expression(1), above));
  }

  private Expression sibling(ExpressionContext context, int above) {
    int longest = operators;
    operators = above;
    Expression expression = expression(context);
    operators = Math.max(longest, operators);
    return expression;
  }

  private void count(Token operator) {
    if (++operators > MAX_OPERATORS) {
      throw place.error(
          operator.getStartIndex(),
          "an expression may chain at most " + MAX_OPERATORS + " operators");
    }
  }

  /** A cursor over operands with operators between them. */
  private final class Chain {
    private final List<ParseTree> items;
    private int next;
    private int prefixesTaken;

    Chain(List<ParseTree> items) {
      this.items = items;
    }

    Expression climb(int weakest) {
      int above = operators;
      Expression left = prefixed();
      while (next < items.size() && items.get(next) instanceof OperatorContext symbol) {
        Operator operator = Operator.of(symbol.getText());
        if (operator.precedence() < weakest) {
          break;
        }
        int inLeft = operators;
        operators = above;
        next++;
        Expression right = climb(operator.precedence() + 1);
        operators = Math.max(inLeft, operators);
        count(symbol.getStart());
        left = Folding.binary(symbol.getStart().getStartIndex(), operator, left, right);
      }
      return left;
    }

    private Expression prefixed() {
      OperandContext operand = (OperandContext) items.get(next);
      if (prefixesTaken == operand.prefixes.size()) {
        prefixesTaken = 0;
        next++;
        return primary(operand);
      }
      Token prefix = operand.prefixes.get(prefixesTaken++);
      count(prefix);
      int at = prefix.getStartIndex();
      Expression minusOne = new Syntax.Numeral(at, -1);
      return switch (prefix.getText()) {
        case "!" -> new Syntax.Not(at, climb(Operator.NOT_PRECEDENCE));
        case "+" -> prefixed();
        case "-" -> Folding.binary(at, Operator.MULTIPLY, minusOne, prefixed());
        default -> Folding.binary(at, Operator.BIT_XOR, minusOne, prefixed());
      };
    }
  }

  private Expression primary(OperandContext context) {
    int at = context.getStop().getStartIndex();
    if (context.NUMBER() != null) {
      return new Syntax.Numeral(at, Literals.number(context.NUMBER().getText()));
    }
    if (context.STRING() != null) {
      return new Syntax.Quoted(at, Literals.string(context.STRING().getText()));
    }
    ReferenceContext reference = context.reference();
    if (reference == null) {
      return expression(context.expression());
    }
    return reference.OPEN() == null
        ? variable(reference.getStart(), reference.subscript())
        : function(reference);
  }

  private Expression function(ReferenceContext context) {
    Token name = context.getStart();
    opcodeUses.add(new Syntax.Name(name.getStartIndex(), name.getText()));
    Type rate = null;
    if (context.RATE_COLON() != null) {
      Token letter = context.NAME(1).getSymbol();
      rate = Type.ofPrefix(letter.getText().charAt(0));
      if (rate == null) {
        throw place.error(letter.getStartIndex(), "a rate is one of i, k, a, S or f");
      }
    }
    List<Expression> arguments = new ArrayList<>();
    int above = operators;
    for (ExpressionContext argument : context.arguments().expression()) {
      arguments.add(sibling(argument, above));
    }
    return new Syntax.Function(name.getStartIndex(), name.getText(), rate, arguments);
  }
}
