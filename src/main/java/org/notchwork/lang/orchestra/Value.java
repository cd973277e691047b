package org.notchwork.lang.orchestra;

import org.jspecify.annotations.Nullable;

/**
 * A typed expression with no side effects. One that is computed at performance time holds no i-rate
 * arithmetic: that has been moved to the init pass. A condition is 1 or 0.
 */
public sealed interface Value {
  Type type();

  /** The number of nodes. */
  default int size() {
    return 1;
  }

  /** Csound's binary divides a block by a number by multiplying, which rounds differently. */
  default Value withoutDivisions() {
    if (type() != Type.AUDIO) {
      return this;
    }
    if (this instanceof Apply apply) {
      return new Apply(apply.function(), apply.argument().withoutDivisions(), Type.AUDIO, size());
    }
    if (!(this instanceof Binary binary)) {
      return this;
    }
    Operator operator = binary.operator();
    Value right = binary.right().withoutDivisions();
    if (operator == Operator.DIVIDE && right.type() != Type.AUDIO) {
      right = new Binary(operator, new Constant(1), right, right.type(), right.size() + 2);
      operator = Operator.MULTIPLY;
    }
    return new Binary(operator, binary.left().withoutDivisions(), right, Type.AUDIO, size());
  }

  /** Whether computing a value can end in a fault. */
  static boolean mayFail(@Nullable Value value) {
    return value instanceof Binary binary
        ? binary.operator() == Operator.POWER || mayFail(binary.left()) || mayFail(binary.right())
        : value instanceof Apply;
  }

  /** A number. */
  record Constant(double value) implements Value {
    @Override
    public Type type() {
      return Type.INIT;
    }
  }

  /** A string. */
  record Literal(String value) implements Value {
    @Override
    public Type type() {
      return Type.STRING;
    }
  }

  /** An operator applied to numbers. */
  record Binary(Operator operator, Value left, Value right, Type type, int size) implements Value {}

  /** A pure function applied to a number. */
  record Apply(Overload function, Value argument, Type type, int size) implements Value {}

  /** Conditions that the engine knows in the init pass. */
  enum NoteState implements Value {
    TIED,
    REINITIALISING;

    @Override
    public Type type() {
      return Type.INIT;
    }
  }

  /** A named or temporary variable. Two are the same only if they are the same object. */
  final class Variable implements Value {
    /** Who owns the storage. */
    public enum Home {
      LOCAL,
      GLOBAL,
      P_FIELD,
      /** One of sr, kr, ksmps, nchnls, nchnls_i, 0dbfs and A4. */
      HEADER
    }

    private final String name;
    private final Type type;
    private final Home home;

    public Variable(String name, Type type, Home home) {
      this.name = name;
      this.type = type;
      this.home = home;
    }

    public String name() {
      return name;
    }

    @Override
    public Type type() {
      return type;
    }

    public Home home() {
      return home;
    }

    /** The number of a p-field. */
    public int number() {
      return VariableNames.pFieldNumber(name);
    }
  }
}
