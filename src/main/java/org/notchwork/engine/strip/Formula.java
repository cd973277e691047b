package org.notchwork.engine.strip;

import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.notchwork.lang.orchestra.Value;
import org.notchwork.unit.Form;
import org.notchwork.unit.Setup;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Operators;

/** An i-rate or k-rate expression, bound to the variables of one instance. */
public final class Formula {
  private final Value value;
  private final @Nullable Control leaf;
  private final @Nullable DoubleUnaryOperator function;
  private final Formula[] operands;

  public Formula(Value value, InstanceParts parts, Setup setup) {
    this.value = value;
    if (value instanceof Value.Binary binary) {
      leaf = null;
      function = null;
      operands =
          new Formula[] {
            new Formula(binary.left(), parts, setup), new Formula(binary.right(), parts, setup)
          };
    } else if (value instanceof Value.Apply apply) {
      leaf = null;
      function = ((Form) apply.function()).function(setup);
      operands = new Formula[] {new Formula(apply.argument(), parts, setup)};
    } else {
      leaf = (Control) parts.storageOf(value);
      function = null;
      operands = new Formula[0];
    }
  }

  public double get() {
    if (leaf != null) {
      return leaf.get();
    }
    return function != null
        ? function.applyAsDouble(operands[0].get())
        : Operators.apply(((Value.Binary) value).operator(), operands[0].get(), operands[1].get());
  }
}
