package org.notchwork.opcode.array;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.notchwork.toolkit.array.ArrayStep;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.NumberArray;

/** Conversions of spectra in the layout of {@link Transform}, and a window to go before it. */
final class Bins {
  private Bins() {}

  /**
   * One number for each bin; {@code edge} gives those of the first and the last, which are real.
   */
  static Form measure(DoubleBinaryOperator inner, DoubleUnaryOperator edge) {
    return ArrayStep.form(
        "kOut[] <- kSpectrum[]",
        call -> ArrayStep.out(call, 0).resize(half(call) + 1),
        call -> {
          int half = half(call);
          double[] out = ArrayStep.room(call, half + 1);
          double[] in = ArrayStep.in(call, 0).elements();
          double last = in[1];
          out[0] = edge.applyAsDouble(in[0]);
          for (int bin = 1; bin < half; bin++) {
            out[bin] = inner.applyAsDouble(in[2 * bin], in[2 * bin + 1]);
          }
          out[half] = edge.applyAsDouble(last);
        });
  }

  static Form toPolar() {
    return convert((re, im) -> StrictMath.hypot(re, im), (re, im) -> StrictMath.atan2(im, re));
  }

  static List<Form> toRectangular() {
    return List.of(
        convert((size, angle) -> size * Math.cos(angle), (size, angle) -> size * Math.sin(angle)),
        ArrayStep.form(
            "kOut[] <- kSizes[], kAngles[]",
            call -> ArrayStep.out(call, 0).resize(2 * Functions.pairs(call, 0, 1) - 2),
            Bins::join));
  }

  /** Quirk: the two real bins are not passed on. */
  private static Form convert(DoubleBinaryOperator first, DoubleBinaryOperator second) {
    return ArrayStep.form(
        "kOut[] <- kSpectrum[]",
        ArrayStep::sizeLikeInput,
        call -> {
          double[] out = ArrayStep.room(call, 2 * half(call));
          double[] in = ArrayStep.in(call, 0).elements();
          for (int i = 2; i < 2 * half(call); i += 2) {
            double one = in[i];
            out[i] = first.applyAsDouble(one, in[i + 1]);
            out[i + 1] = second.applyAsDouble(one, in[i + 1]);
          }
        });
  }

  private static void join(Call call) {
    int half = Functions.pairs(call, 0, 1) - 1;
    double[] out = ArrayStep.room(call, 2 * half);
    double[] sizes = ArrayStep.in(call, 0).elements();
    double[] angles = ArrayStep.in(call, 1).elements();
    for (int bin = 0; bin < half; bin++) {
      out[2 * bin] = sizes[bin] * Math.cos(angles[bin]);
      out[2 * bin + 1] = sizes[bin] * Math.sin(angles[bin]);
    }
    out[1] = sizes[half] * Math.cos(angles[half]);
  }

  /** Quirk: it wraps what its output holds already, and takes only the size of its input. */
  static Form wrapPhases() {
    return ArrayStep.form(
        "kOut[] <- kPhases[]",
        ArrayStep::sizeLikeInput,
        call -> {
          NumberArray out = ArrayStep.out(call, 0);
          for (int i = 0; i < out.rows(); i++) {
            out.elements()[i] -= 2 * Math.PI * Math.floor(out.elements()[i] / (2 * Math.PI) + 0.5);
          }
        });
  }

  static Form product() {
    return ArrayStep.form(
        "kOut[] <- kFirst[], kSecond[]",
        ArrayStep::sizeLikeInput,
        call -> {
          int count = Functions.pairs(call, 0, 1);
          double[] out = ArrayStep.room(call, count);
          double[] a = ArrayStep.in(call, 0).elements();
          double[] b = ArrayStep.in(call, 1).elements();
          for (int i = 0; i + 1 < count; i += 2) {
            double real = i == 0 ? a[0] * b[0] : a[i] * b[i] - a[i + 1] * b[i + 1];
            out[i + 1] = i == 0 ? a[1] * b[1] : a[i] * b[i + 1] + a[i + 1] * b[i];
            out[i] = real;
          }
        });
  }

  static List<Form> toComplex() {
    return ArrayStep.forms(
        "#Out[] <- #In[]",
        call -> ArrayStep.out(call, 0).resize(2 * ArrayStep.in(call, 0).rows()),
        call -> {
          NumberArray out = ArrayStep.out(call, 0);
          for (int i = 0; i < out.rows(); i++) {
            out.elements()[i] = i % 2 == 0 ? ArrayStep.in(call, 0).elements()[i / 2] : 0;
          }
        });
  }

  static List<Form> toReal() {
    return ArrayStep.forms(
        "#Out[] <- #In[]",
        call -> ArrayStep.out(call, 0).resize(half(call)),
        call -> {
          NumberArray out = ArrayStep.out(call, 0);
          for (int i = 0; i < out.rows(); i++) {
            out.copyElement(i, ArrayStep.in(call, 0), 2 * i);
          }
        });
  }

  private static int half(Call call) {
    return ArrayStep.in(call, 0).rows() / 2;
  }

  /** A Hann window, or for type 0 a Hamming window, that starts at some element. */
  static final class Window extends Opcode {
    private final NumberArray output = call.numbersOut("kOut[]");
    private final NumberArray input = call.numbers("kIn[]");
    private final Control first = call.control("kStart=0");
    private final Control type = call.control("iType=1");
    private double[] weights = {};

    Window(Call call) {
      super(call);
    }

    @Override
    public void init() {
      output.resize(input.rows());
      weights = Numbers.buffer(weights, input.rows(), "a window");
      double depth = (int) type.get() == 0 ? 0.46 : 0.5;
      Arrays.setAll(weights, i -> 1 - depth - depth * Math.cos(2 * Math.PI * i / weights.length));
    }

    @Override
    public void perform(int from, int to) {
      double[] in = input.elements();
      double[] out = output.elements();
      int start = (int) first.get();
      for (int i = 0; i < weights.length; i++) {
        out[i] = in[i] * weights[Math.floorMod(i - start, weights.length)];
      }
    }
  }
}
