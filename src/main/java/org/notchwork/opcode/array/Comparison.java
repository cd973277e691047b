package org.notchwork.opcode.array;

import java.util.ArrayList;
import java.util.List;
import org.notchwork.toolkit.array.ArrayStep;
import org.notchwork.unit.AnyRate;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.value.NumberArray;
import org.notchwork.unit.value.Signal;
import org.notchwork.unit.value.Text;

/** cmp: 1 where a comparison holds and 0 elsewhere, for each sample or each element. */
final class Comparison extends AnyRate {
  private static final int BELOW = 1;
  private static final int EQUAL = 2;
  private static final int ABOVE = 4;

  private final Signal left = call.signal("aLeft");
  private final Text symbol = call.text("SOperator");
  private final Signal right = call.signal("xRight");
  private int outcomes;

  private Comparison(Call call) {
    super(call);
  }

  static List<Form> forms() {
    List<Form> forms = new ArrayList<>();
    forms.add(Form.of(Comparison::new));
    forms.addAll(
        ArrayStep.forms(
            "#Out[] <- #Left[], SOperator, #Right", ArrayStep::sizeLikeInput, Comparison::compare));
    forms.addAll(
        ArrayStep.forms(
            "#Out[] <- #Left[], SOperator, #Right[]",
            ArrayStep::sizeLikeInput,
            Comparison::compare));
    forms.addAll(
        ArrayStep.forms(
            "#Out[] <- #Low, SOperator, #In[], SOperator, #High",
            call -> ArrayStep.out(call, 0).resize(ArrayStep.in(call, 2).rows()),
            Comparison::between));
    return forms;
  }

  private static void compare(Call call) {
    int accepted = outcomesOf(call.text(1).get());
    NumberArray others = call.input(2) instanceof NumberArray array ? array : null;
    int count = others == null ? ArrayStep.in(call, 0).rows() : Functions.pairs(call, 0, 2);
    ArrayStep.sizeLikeInput(call);
    double[] out = ArrayStep.out(call, 0).elements();
    for (int i = 0; i < count; i++) {
      double other = others == null ? call.control(2).get() : others.elements()[i];
      out[i] = test(ArrayStep.in(call, 0).elements()[i], accepted, other);
    }
  }

  private static void between(Call call) {
    if (!call.text(1).get().startsWith("<") || !call.text(3).get().startsWith("<")) {
      throw new Fault("a range takes only \"<\" and \"<=\"");
    }
    int lower = outcomesOf(call.text(1).get());
    int upper = outcomesOf(call.text(3).get());
    NumberArray in = ArrayStep.in(call, 2);
    ArrayStep.out(call, 0).resize(in.rows());
    for (int i = 0; i < in.rows(); i++) {
      double x = in.elements()[i];
      ArrayStep.out(call, 0).elements()[i] =
          test(call.control(0).get(), lower, x) * test(x, upper, call.control(4).get());
    }
  }

  private static int outcomesOf(String symbol) {
    return switch (symbol) {
      case "<" -> BELOW;
      case "<=" -> BELOW | EQUAL;
      case ">" -> ABOVE;
      case ">=" -> ABOVE | EQUAL;
      case "=", "==" -> EQUAL;
      case "!=" -> BELOW | ABOVE;
      default -> throw new Fault("'" + symbol + "' is not one of < <= > >= == !=");
    };
  }

  private static double test(double left, int accepted, double right) {
    return (accepted & (left < right ? BELOW : left > right ? ABOVE : EQUAL)) == 0 ? 0 : 1;
  }

  @Override
  protected void start() {
    outcomes = outcomesOf(symbol.get());
  }

  @Override
  protected double at(int sample) {
    return test(left.at(sample), outcomes, right.at(sample));
  }
}
