package org.notchwork.orchestra;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The syntax tree. Each {@code at} is an offset into the preprocessed text. */
final class Syntax {
  private Syntax() {}

  sealed interface Expression {
    int at();
  }

  record Numeral(int at, double value) implements Expression {}

  record Quoted(int at, String value) implements Expression {}

  record Name(int at, String name) implements Expression {}

  /** {@code name[]}, which declares an array where it is an output. */
  record WholeArray(int at, String name) implements Expression {}

  record Element(int at, Name array, List<Expression> indexes) implements Expression {}

  record Function(int at, String name, @Nullable Type rate, List<Expression> arguments)
      implements Expression {}

  record Binary(int at, Operator operator, Expression left, Expression right)
      implements Expression {}

  record Not(int at, Expression condition) implements Expression {}

  record Choice(int at, Expression condition, Expression ifTrue, Expression ifFalse)
      implements Expression {}

  sealed interface Statement {
    int at();
  }

  record Label(int at, String name) implements Statement {}

  record Command(int at, List<Expression> outputs, String opcode, List<Expression> arguments)
      implements Statement {}

  /** {@code target = value}; {@code accumulates} if it was written with += or -=. */
  record Assignment(int at, Expression target, Expression value, boolean accumulates)
      implements Statement {}

  /** {@code keyword} is goto, igoto or kgoto. */
  record Goto(int at, @Nullable Expression condition, String keyword, Name label)
      implements Statement {}

  record Branch(Expression condition, boolean initOnly, List<Statement> body) {}

  record If(int at, List<Branch> branches, @Nullable List<Statement> otherwise)
      implements Statement {}

  record Loop(int at, boolean until, Expression condition, List<Statement> body)
      implements Statement {}

  sealed interface Definition {}

  /** Each name is a {@link Numeral} or a {@link Name}, which may start with a plus. */
  record Instrument(int at, List<Expression> names, List<Statement> body) implements Definition {}

  record OpcodeDefinition(int at, String name, String outputs, String inputs, List<Statement> body)
      implements Definition {}

  /** A statement outside any instrument. */
  record Global(Statement statement) implements Definition {}

  /** {@code opcodeUses} has every name that stands where an opcode must. */
  record Orchestra(List<Definition> definitions, List<Name> opcodeUses) {}
}
