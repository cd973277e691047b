package org.notchwork.opcode.event;

import java.util.Arrays;
import org.notchwork.unit.AnyRate;
import org.notchwork.unit.Call;
import org.notchwork.unit.value.ArrayValue;
import org.notchwork.unit.value.AudioArray;
import org.notchwork.unit.value.NumberArray;
import org.notchwork.unit.value.TextArray;

/** changed2 of an array: 1 when any element differs from the period before, but not at first. */
final class ArrayChanged extends AnyRate {
  private final ArrayValue in;
  private final ArrayValue last;
  private boolean fresh;

  ArrayChanged(Call call) {
    super(call, "kChanged");
    in = (ArrayValue) call.input("NIn[]");
    if (in instanceof AudioArray) {
      last = new AudioArray(instance.setup().ksmps());
    } else {
      last = in instanceof TextArray ? new TextArray() : new NumberArray();
    }
  }

  @Override
  protected void start() {
    fresh = true;
  }

  @Override
  protected double at(int sample) {
    boolean changed = !fresh && !isSame();
    if (fresh || changed) {
      last.copyFrom(in);
    }
    fresh = false;
    return changed ? 1 : 0;
  }

  private boolean isSame() {
    int n = in.length();
    if (n != last.length()) {
      return false;
    }
    if (in instanceof NumberArray numbers) {
      return Arrays.equals(numbers.elements(), 0, n, ((NumberArray) last).elements(), 0, n);
    }
    if (in instanceof TextArray texts) {
      return Arrays.equals(texts.elements(), 0, n, ((TextArray) last).elements(), 0, n);
    }
    return Arrays.equals(
        ((AudioArray) in).elements(), 0, n, ((AudioArray) last).elements(), 0, n, Arrays::compare);
  }
}
