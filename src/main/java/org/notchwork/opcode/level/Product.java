package org.notchwork.opcode.level;

import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.SelfContained;

/**
 * product: multiplies any number of signals.
 *
 * <p>Quirk, running product: a later input that is also the output is read as the product so far.
 */
final class Product extends Opcode implements SelfContained {
  private final double[] out;
  private final double[] first;
  private final double[][] others;

  private Product(Call call) {
    super(call);
    out = call.audioOut(0);
    first = call.audio(0);
    others = call.audios(1);
  }

  static Form form() {
    return Form.of("aOut <- aIn, aMore...", Product::new);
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
