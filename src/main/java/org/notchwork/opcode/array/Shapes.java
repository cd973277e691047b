package org.notchwork.opcode.array;

import java.util.Arrays;
import java.util.List;
import org.notchwork.lang.orchestra.Type;
import org.notchwork.toolkit.array.ArrayStep;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.InitStep;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.ArrayValue;

/** Changes an array's size or shape, or takes a part of it. */
final class Shapes {
  private Shapes() {}

  /** The length of an array that must have one dimension. */
  static int list(ArrayValue array) {
    if (Element.shaped(array).dimensions() != 1) {
      throw new Fault("the array must have one dimension, not " + array.dimensions());
    }
    return array.length();
  }

  static List<Form> trim() {
    return List.of(
        InitStep.form("iArray[], iSize", Shapes::trim),
        Form.of(
            "NArray[], kSize",
            call -> {
              if (call.inputType(0) == Type.INIT_ARRAY) {
                call.notes(); // other notes count on an i-rate array to stay as it is
              }
              return ArrayStep.performed("", Shapes::trim).create(call);
            }));
  }

  static Form trimAtInit() {
    return InitStep.form("NArray[], iSize", Shapes::trim);
  }

  private static void trim(Call call) {
    ArrayValue array = (ArrayValue) call.input(0);
    int size = Numbers.truncate(call.control(1).get());
    if (array.dimensions() > 1 && size != array.rows()) {
      int[] sizes = new int[array.dimensions()];
      Arrays.setAll(sizes, i -> i == 0 ? Math.max(0, size) : array.size(i));
      array.reshape(sizes);
    } else {
      array.resize(size);
    }
  }

  static Form reshape() {
    return InitStep.form(
        "NArray[], iRows, iColumns=0",
        call -> {
          ArrayValue array = Element.shaped((ArrayValue) call.input(0));
          int rows = Numbers.truncate(call.control(1).get());
          int columns = Numbers.truncate(call.control(2).get());
          if (array.dimensions() > 2) {
            throw new Fault("the array may have at most 2 dimensions");
          }
          if (columns < 0 || (long) rows * Math.max(1, columns) != array.length()) {
            throw new Fault(
                "the array's "
                    + array.length()
                    + " elements do not make "
                    + rows
                    + " by "
                    + columns);
          }
          array.reshape(columns == 0 ? new int[] {rows} : new int[] {rows, columns});
        });
  }

  /** Quirk: only an i-rate slice exists at init; the others do not even have their size. */
  static List<Form> slice() {
    return List.of(
        InitStep.form(sliceOf('i'), Shapes::slice),
        ArrayStep.performed(sliceOf('k'), Shapes::slice),
        ArrayStep.performed(sliceOf('a'), Shapes::slice),
        ArrayStep.performed(sliceOf('S'), Shapes::slice));
  }

  static List<Form> sliceAtInit() {
    return List.of(
        InitStep.form(sliceOf('i'), Shapes::slice),
        InitStep.form(sliceOf('k'), Shapes::slice),
        InitStep.form(sliceOf('S'), Shapes::slice));
  }

  private static String sliceOf(char type) {
    return type + "Out[] <- " + type + "In[], iFirst, iLast, iStep=1";
  }

  private static void slice(Call call) {
    ArrayValue in = (ArrayValue) call.input(0);
    ArrayValue out = (ArrayValue) call.output(0);
    int first = Numbers.truncate(call.control(1).get());
    int last = Numbers.truncate(call.control(2).get());
    int step = Numbers.truncate(call.control(3).get());
    if (step <= 0) {
      throw new Fault("the step must be at least 1, not " + step);
    }
    if (first < 0 || last >= list(in) || ((long) last - first) / step < -1) {
      throw new Fault(
          "an array of size " + in.length() + " has no elements " + first + " to " + last);
    }
    int count = (last - first) / step + 1;
    out.resize(count);
    for (int i = 0; i < count && first <= last; i++) {
      out.copyElement(i, in, first + i * step);
    }
  }

  /** Quirk: the k-rate forms of both run only at init. */
  static List<Form> interleave() {
    return List.of(
        InitStep.form("iOut[] <- iEven[], iOdd[]", Shapes::interleave),
        InitStep.form("kOut[] <- kEven[], kOdd[]", Shapes::interleave));
  }

  private static void interleave(Call call) {
    int count = list(ArrayStep.in(call, 0));
    if (list(ArrayStep.in(call, 1)) != count) {
      throw new Fault("the two arrays differ in size");
    }
    ArrayStep.out(call, 0).resize(2 * count);
    for (int i = 0; i < 2 * count; i++) {
      ArrayStep.out(call, 0).copyElement(i, ArrayStep.in(call, i % 2), i / 2);
    }
  }

  static List<Form> deinterleave() {
    return List.of(
        InitStep.form("iEven[], iOdd[] <- iIn[]", Shapes::deinterleave),
        InitStep.form("kEven[], kOdd[] <- kIn[]", Shapes::deinterleave));
  }

  private static void deinterleave(Call call) {
    int count = list(ArrayStep.in(call, 0)) / 2;
    ArrayStep.out(call, 0).resize(count);
    ArrayStep.out(call, 1).resize(count);
    for (int i = 0; i < 2 * count; i++) {
      ArrayStep.out(call, i % 2).copyElement(i / 2, ArrayStep.in(call, 0), i);
    }
  }
}
