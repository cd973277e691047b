package org.notchwork.opcode.level;

import org.notchwork.unit.Call;
import org.notchwork.unit.Opcode;

/**
 * product: multiplies any number of signals.
 *
 * <p>Quirk, running product: a later input that is also the output is read as the product so far.
 */
final class Product extends Opcode {
  private final double[] out = call.audioOut("aOut");
  private final double[] first = call.audio("aIn");
  private final double[][] others = call.audios("aMore...");

  Product(Call call) {
    super(call);
  }

  @Override
  public void perform(int from, int to) {
    System.arraycopy(first, from, out, from, to - from);
    for (double[] factor : others) {
      for (int i = from; i < to; i++) {
        out[i] *= factor[i];
      }
    }
  }
}
