package org.notchwork.opcode.array;

import java.util.List;
import org.notchwork.lang.orchestra.Passes;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.InitStep;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Step;
import org.notchwork.unit.value.ArrayValue;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.NumberArray;
import org.notchwork.unit.value.Text;

/** Reads or writes one element of an array. */
final class Element extends Step {
  private final ArrayValue array;
  private final Object value;
  private final Control[] indexes;
  private final boolean writes;
  private boolean warned;

  private Element(Call call, Passes passes) {
    super(call, passes);
    writes = call.outputCount() == 0;
    array = (ArrayValue) call.input(0);
    value = writes ? call.input(1) : call.output(0);
    indexes = call.controls(writes ? 2 : 1);
  }

  static List<Form> readers() {
    return List.of(
        form(Passes.INIT, "iOut <- iArray[], iIndex...", Element::new),
        form(Passes.PERFORMANCE, "kOut <- NArray[], kIndex...", Element::new),
        form(Passes.PERFORMANCE, "aOut <- aArray[], kIndex...", Element::new),
        form(Passes.INIT, "SOut <- SArray[], iIndex...", Element::new),
        form(Passes.PERFORMANCE, "SOut <- SArray[], kIndex...", Element::new));
  }

  static Form initialValue() {
    return form(Passes.INIT, "iOut <- kArray[], kIndex...", Element::new);
  }

  static List<Form> writers() {
    return List.of(
        form(Passes.INIT, "iArray[], iValue, iIndex...", Element::new),
        InitStep.form("iArray[], kValue, kIndex...", Element::refuseAtControlRate),
        form(Passes.PERFORMANCE, "kArray[], kValue, kIndex...", Element::new),
        form(Passes.PERFORMANCE, "aArray[], aValue, kIndex...", Element::new),
        form(Passes.INIT, "SArray[], SValue, iIndex...", Element::new),
        form(Passes.PERFORMANCE, "SArray[], SValue, kIndex...", Element::new));
  }

  static Form initialisers() {
    return form(Passes.INIT, "NArray[], NValue, iIndex...", Element::new);
  }

  private static void refuseAtControlRate(Call call) {
    throw new Fault("an i-rate array cannot be set with a k-rate index");
  }

  static ArrayValue shaped(ArrayValue array) {
    array.rows();
    return array;
  }

  @Override
  public void perform(int from, int to) {
    if (array instanceof NumberArray list && indexes.length == 1 && list.dimensions() == 1) {
      double index = indexes[0].get();
      if (index >= 0 && index < list.length()) {
        if (writes) {
          list.write((int) index, value);
        } else {
          list.read((int) index, value);
        }
        return;
      }
    }
    performAnywhere();
  }

  private void performAnywhere() {
    if (indexes.length != shaped(array).dimensions()) {
      throw new Fault("the array has " + array.dimensions() + " dimensions, not " + indexes.length);
    }
    long flat = 0;
    for (int i = 0; i < indexes.length; i++) {
      int index = Numbers.truncate(indexes[i].get());
      if (index >= array.size(i)) {
        throw outside(index, array.size(i));
      }
      flat = flat * array.size(i) + index;
    }
    if (flat < 0) {
      beforeStart(flat);
    } else if (writes) {
      array.write((int) flat, value);
    } else {
      array.read((int) flat, value);
    }
  }

  /** Quirk: Csound lets an index be negative, and what lies just before an array reads as 0. */
  private void beforeStart(long element) {
    if (writes || element < -2 || !(value instanceof Control || value instanceof Text)) {
      throw outside(element, array.length());
    }
    if (!warned) {
      warned = true;
      instance.warn(
          "index "
              + element
              + " is before the array's start, and reads as "
              + (value instanceof Text ? "empty" : "0"));
    }
    if (value instanceof Text text) {
      text.set("");
    } else {
      ((Control) value).set(0);
    }
  }

  private static Fault outside(long index, int size) {
    return Fault.silencing("index " + index + " is outside the array, whose size is " + size);
  }
}
