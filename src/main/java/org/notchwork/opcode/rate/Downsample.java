package org.notchwork.opcode.rate;

import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/** downsamp: a block's first sample, or the mean of its first few. */
final class Downsample extends Opcode {
  private final Control out = call.controlOut("kOut");
  private final double[] in = call.audio("aIn");
  private final Control window = call.control("iWindow=0");
  private int length;

  Downsample(Call call) {
    super(call);
  }

  @Override
  public void init() {
    length = (int) window.get();
    if (length < 0 || length > instance.ksmps()) {
      throw new Fault("the window must be from 0 to ksmps samples long, not " + length);
    }
  }

  @Override
  public void perform(int from, int to) {
    out.set(length <= 1 ? in[from] : mean(from, to));
  }

  /** In a note's last block Csound shrinks the window to the part that is cut off. */
  private double mean(int from, int to) {
    int end = length > to ? instance.ksmps() - to : length;
    double sum = 0;
    for (int i = from; i < end; i++) {
      sum += in[i];
    }
    return sum / end;
  }
}
