package org.notchwork.opcode.array;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.notchwork.lang.orchestra.Operator;
import org.notchwork.lang.orchestra.Passes;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Step;
import org.notchwork.unit.value.ArrayValue;
import org.notchwork.unit.value.AudioArray;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.NumberArray;

/** An operator with an array on one side or both, applied element by element. */
final class Arithmetic extends Step {
  private final Operator operator;
  private final ArrayValue out;
  private final ArrayValue model;
  private final Object left;
  private final Object right;

  /** Where a number is spread over a block, to meet a signal. */
  private final double[] spread;

  private Arithmetic(Call call, Passes passes, Operator operator) {
    super(call, passes);
    this.operator = operator;
    out = (ArrayValue) call.output(0);
    left = call.input(0);
    right = call.input(1);
    model = (ArrayValue) (left instanceof ArrayValue ? left : right);
    spread = new double[out instanceof AudioArray ? instance.setup().ksmps() : 0];
  }

  static List<Form> forms(Operator operator) {
    BiFunction<Call, Passes, Step> factory =
        (call, passes) -> new Arithmetic(call, passes, operator);
    List<Form> forms = new ArrayList<>();
    for (String operands : List.of("i[], i[]", "i[], i", "i, i[]")) {
      forms.add(form(Passes.INIT, "i[] <- " + operands, factory));
    }
    for (String operands : List.of("k[], k[]", "k[], k", "k, k[]", "i[], k", "k, i[]")) {
      forms.add(form(Passes.PERFORMANCE, "k[] <- " + operands, factory));
    }
    for (String operands : List.of("a[], a[]", "a[], k[]", "k[], a[]", "a[], x", "x, a[]")) {
      forms.add(form(Passes.PERFORMANCE, "a[] <- " + operands, factory));
    }
    return forms;
  }

  static Form bitwise(Operator operator) {
    return form(
        Passes.PERFORMANCE,
        "k[] <- k[], k[]",
        (call, passes) -> new Arithmetic(call, passes, operator));
  }

  /** With a number on one side, the array may get its size as late as the performance pass. */
  @Override
  public void init() {
    if (right instanceof ArrayValue other
        && !Element.shaped(model).hasShapeOf(Element.shaped(other))
        && left == model) {
      throw new Fault("the two arrays differ in size");
    }
    out.reshapeLike(model);
    super.init();
  }

  @Override
  public void perform(int from, int to) {
    if (out.length() < Element.shaped(model).length()
        || (operator == Operator.ADD && right instanceof Control)) {
      out.reshapeLike(model);
    }
    int length =
        Math.min(model.length(), right instanceof ArrayValue other ? other.length() : out.length());
    if (out instanceof AudioArray signals) {
      for (int i = 0; i < length; i++) {
        combine(signal(left, i), signal(right, i), signals.elements()[i], from, to);
      }
      return;
    }
    double[] results = ((NumberArray) out).elements();
    for (int i = 0; i < length; i++) {
      double operand = number(right, i);
      if (operand == 0 && operator == Operator.DIVIDE) {
        throw new Fault("division by zero in an array");
      }
      results[i] = apply(number(left, i), operand);
      if (operator == Operator.POWER && Double.isNaN(results[i])) {
        throw new Fault("a negative element has no fractional power");
      }
    }
  }

  private void combine(double[] a, double[] b, double[] result, int from, int to) {
    if (operator == Operator.ADD) {
      for (int i = from; i < to; i++) {
        result[i] = a[i] + b[i];
      }
    } else if (operator == Operator.MULTIPLY) {
      for (int i = from; i < to; i++) {
        result[i] = a[i] * b[i];
      }
    } else {
      for (int i = from; i < to; i++) {
        if (b[i] == 0
            && operator == Operator.DIVIDE
            && left == model
            && right instanceof AudioArray) {
          throw new Fault("division by zero in an array");
        }
        result[i] = apply(a[i], b[i]);
      }
    }
    Arrays.fill(result, 0, from, 0);
    Arrays.fill(result, to, instance.ksmps(), 0);
  }

  private double[] signal(Object operand, int element) {
    if (operand instanceof AudioArray signals) {
      return signals.elements()[element];
    }
    if (operand instanceof double[] signal) {
      return signal;
    }
    Arrays.fill(spread, number(operand, element));
    return spread;
  }

  private static double number(Object operand, int element) {
    return operand instanceof NumberArray numbers
        ? numbers.elements()[element]
        : ((Control) operand).get();
  }

  private double apply(double a, double b) {
    return switch (operator) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case MODULO -> Numbers.modulo(a, b);
      case BIT_AND -> Numbers.truncate(a) & Numbers.truncate(b);
      case BIT_OR -> Numbers.truncate(a) | Numbers.truncate(b);
      default -> Numbers.power(a, b);
    };
  }
}
