package org.notchwork.opcode.array;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.notchwork.toolkit.array.ArrayStep;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.InitStep;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.ArrayValue;
import org.notchwork.unit.value.AudioArray;
import org.notchwork.unit.value.NumberArray;

/** One number, or one signal, from a whole array. */
final class Summaries {
  private Summaries() {}

  /** minarray and maxarray: the value, and where it first stands. */
  static List<Form> extreme(boolean greatest) {
    Consumer<Call> find = call -> findExtreme(call, greatest);
    return List.of(
        ArrayStep.form("kValue, kIndex... <- kIn[]", Summaries::needsSize, find),
        InitStep.form("iValue, iIndex... <- iIn[]", find));
  }

  private static void findExtreme(Call call, boolean greatest) {
    needsSize(call);
    double[] in = ArrayStep.in(call, 0).elements();
    int count = Copy.elementsCounted(ArrayStep.in(call, 0));
    int best = 0;
    for (int i = 1; i < count; i++) {
      best = (greatest ? in[i] > in[best] : in[i] < in[best]) ? i : best;
    }
    call.controlOut(0).set(count == 0 ? 0 : in[best]);
    if (call.outputCount() > 1) {
      call.controlOut(1).set(best);
    }
  }

  static List<Form> sumOfList() {
    Consumer<Call> sum =
        call -> {
          Shapes.list((ArrayValue) call.input(0));
          sum(call);
        };
    return List.of(
        ArrayStep.form("kSum <- kIn[]", Summaries::needsSize, sum),
        Form.of(Mixdown::new),
        InitStep.form("iSum <- iIn[]", sum));
  }

  static List<Form> sum() {
    return forms("#Sum <- #In[]", Summaries::sum);
  }

  private static void sum(Call call) {
    NumberArray in = ArrayStep.in(call, 0);
    double total = 0;
    for (int i = 0; i < in.rows(); i++) {
      total += in.elements()[i];
    }
    call.controlOut(0).set(total);
  }

  static List<Form> product() {
    return forms(
        "#Product <- #In[]",
        call -> {
          NumberArray in = ArrayStep.in(call, 0);
          double product = 1;
          for (int i = 0; i < in.rows(); i++) {
            product *= in.elements()[i];
          }
          call.controlOut(0).set(product);
        });
  }

  static List<Form> dot() {
    return forms(
        "#Product <- #First[], #Second[]",
        call -> {
          int count = Functions.pairs(call, 0, 1);
          double total = 0;
          for (int i = 0; i < count; i++) {
            total += ArrayStep.in(call, 0).elements()[i] * ArrayStep.in(call, 1).elements()[i];
          }
          call.controlOut(0).set(total);
        });
  }

  private static List<Form> forms(String signature, Consumer<Call> compute) {
    return ArrayStep.forms(signature, call -> {}, compute);
  }

  private static void needsSize(Call call) {
    Element.shaped((ArrayValue) call.input(0));
  }

  /** The sum of an array of signals. */
  private static final class Mixdown extends Opcode {
    private final double[] out = call.audioOut("aSum");
    private final AudioArray in = (AudioArray) call.input("aIn[]");

    Mixdown(Call call) {
      super(call);
    }

    @Override
    public void init() {
      Element.shaped(in);
    }

    @Override
    public void perform(int from, int to) {
      Arrays.fill(out, from, to, 0);
      for (int element = 0, count = Shapes.list(in); element < count; element++) {
        double[] signal = in.elements()[element];
        for (int i = from; i < to; i++) {
          out[i] += signal[i];
        }
      }
    }
  }
}
