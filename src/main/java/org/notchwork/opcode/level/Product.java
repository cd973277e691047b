package org.notchwork.opcode.level;

import org.notchwork.unit.Call;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Signal;

/**
 * product: multiplies any number of signals.
 *
 * <p>Quirk, running product: a later input that is also the output is read as the product so far.
 */
final class Product extends Opcode {
  private final Signal out = call.signalOut("aOut");
  private final Signal first = call.signal("aIn");
  private final Signal[] others = call.signals("aMore...");

  Product(Call call) {
    super(call);
  }

  @Override
  public void perform(int from, int to) {
    double[] product = out.samples();
    System.arraycopy(first.samples(), from, product, from, to - from);
    for (Signal other : others) {
      double[] factor = other.samples();
      for (int i = from; i < to; i++) {
        product[i] *= factor[i];
      }
    }
  }
}
