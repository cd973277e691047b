package org.notchwork.toolkit.array;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.InitStep;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.NumberArray;

/** An opcode over whole arrays that keeps no state: a step for each of the two passes. */
public final class ArrayStep extends Opcode {
  private final Consumer<Call> atInit;
  private final Consumer<Call> performed;

  private ArrayStep(Call call, Consumer<Call> atInit, Consumer<Call> performed) {
    super(call);
    this.atInit = atInit;
    this.performed = performed;
  }

  public static Form form(String signature, Consumer<Call> atInit, Consumer<Call> performed) {
    return Form.of(signature, call -> new ArrayStep(call, atInit, performed));
  }

  /** A form that leaves even the size of its output to the performance pass. */
  public static Form performed(String signature, Consumer<Call> step) {
    return form(signature, call -> {}, step);
  }

  /**
   * The i-rate form, which takes both steps at init, and the k-rate form, which prepares at init
   * and computes in each period. Each # in the signature stands for the rate.
   */
  public static List<Form> forms(String signature, Consumer<Call> prepare, Consumer<Call> compute) {
    return List.of(
        InitStep.form(signature.replace('#', 'i'), prepare.andThen(compute)),
        form(signature.replace('#', 'k'), prepare, compute));
  }

  public static NumberArray in(Call call, int index) {
    return (NumberArray) call.input(index);
  }

  public static NumberArray out(Call call, int index) {
    return (NumberArray) call.output(index);
  }

  /** The storage of the first output, which grows if it has fewer elements than are to come. */
  public static double[] room(Call call, int elements) {
    NumberArray out = out(call, 0);
    if (out.dimensions() == 0 || out.length() < elements) {
      out.resize(elements);
    }
    return out.elements();
  }

  public static void sizeLikeInput(Call call) {
    out(call, 0).resize(in(call, 0).rows());
  }

  /** Quirk: of an input with several dimensions, only as many elements as it has rows count. */
  public static void map(Call call, DoubleUnaryOperator function) {
    int count = in(call, 0).rows();
    double[] out = room(call, count);
    double[] in = in(call, 0).elements();
    for (int i = 0; i < count; i++) {
      out[i] = function.applyAsDouble(in[i]);
    }
  }

  @Override
  public void init() {
    atInit.accept(call);
  }

  @Override
  public void perform(int from, int to) {
    performed.accept(call);
  }
}
