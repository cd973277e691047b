package org.notchwork.opcode.array;

import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.AudioArray;

/** taninv2 of two arrays of signals. */
final class Angles extends Opcode {
  private final AudioArray out = (AudioArray) call.output("aOut[]");
  private final AudioArray y = (AudioArray) call.input("aY[]");
  private final AudioArray x = (AudioArray) call.input("aX[]");

  Angles(Call call) {
    super(call);
  }

  /** Not before the performance pass does the output take its size. */
  @Override
  public void perform(int from, int to) {
    if (!Element.shaped(y).hasShapeOf(x)) {
      throw new Fault("the two arrays differ in size");
    }
    out.reshapeLike(y);
    for (int element = 0; element < y.length(); element++) {
      for (int i = from; i < to; i++) {
        out.elements()[element][i] =
            StrictMath.atan2(y.elements()[element][i], x.elements()[element][i]);
      }
    }
  }
}
