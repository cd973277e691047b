package org.notchwork.lang.orchestra.parse;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.notchwork.lang.orchestra.Operator;
import org.notchwork.lang.orchestra.Type;

/** The syntax tree. Each {@code at} is an offset into the preprocessed text. */
public final class Syntax {
  private Syntax() {}

  public sealed interface Expression {
    int at();
  }

  public record Numeral(int at, double value) implements Expression {}

  public record Quoted(int at, String value) implements Expression {}

  public record Name(int at, String name) implements Expression {}

  /** {@code name[]}, which declares an array where it is an output. */
  public record WholeArray(int at, String name) implements Expression {}

  public record Element(int at, Name array, List<Expression> indexes) implements Expression {}

  public record Function(int at, String name, @Nullable Type rate, List<Expression> arguments)
      implements Expression {}

  public record Binary(int at, Operator operator, Expression left, Expression right)
      implements Expression {}

  public record Not(int at, Expression condition) implements Expression {}

  public record Choice(int at, Expression condition, Expression ifTrue, Expression ifFalse)
      implements Expression {}

  public sealed interface Statement {
    int at();
  }

  public record Label(int at, String name) implements Statement {}

  public record Command(int at, List<Expression> outputs, String opcode, List<Expression> arguments)
      implements Statement {}

  /** {@code target = value}; {@code accumulates} if it was written with += or -=. */
  public record Assignment(int at, Expression target, Expression value, boolean accumulates)
      implements Statement {}

  /** {@code keyword} is goto, igoto or kgoto. */
  public record Goto(int at, @Nullable Expression condition, String keyword, Name label)
      implements Statement {}

  public record Branch(Expression condition, boolean initOnly, List<Statement> body) {}

  public record If(int at, List<Branch> branches, @Nullable List<Statement> otherwise)
      implements Statement {}

  public record Loop(int at, boolean until, Expression condition, List<Statement> body)
      implements Statement {}

  public sealed interface Definition {}

  /** Each name is a {@link Numeral} or a {@link Name}, which may start with a plus. */
  public record Instrument(int at, List<Expression> names, List<Statement> body)
      implements Definition {}

  public record OpcodeDefinition(
      int at, String name, String outputs, String inputs, List<Statement> body)
      implements Definition {}

  /** A statement outside any instrument. */
  public record Global(Statement statement) implements Definition {}

  /** {@code opcodeUses} has every name that stands where an opcode must. */
  public record Orchestra(List<Definition> definitions, List<Name> opcodeUses) {}
}
