package org.notchwork.opcode.delay;

import org.notchwork.toolkit.delay.DelayLine;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/**
 * deltapx and deltapxw: read an open line between its samples, or add to it there, with a {@link
 * SincKernel}. At a width of 4 that is a cubic.
 *
 * <p>Quirk, shifted times: in a note's late first block they are read from the block's start.
 * Quirk, held input: between samples, a sinc adds the block's first input in place of each.
 */
final class SincTap extends Opcode {
  private final boolean writes;
  private final double[] signal;
  private final double[] seconds;
  private final Control width;
  private final Control index;
  private final OpenLines openLines = call.linkedBy(OpenLines.KEY);
  private final SincKernel kernel = new SincKernel();
  private DelayLine line = new DelayLine();

  private SincTap(Call call, boolean writes) {
    super(call);
    this.writes = writes;
    signal = writes ? call.audio("aIn") : call.audioOut("aOut");
    seconds = call.audio("aSeconds");
    width = call.control("iWidth");
    index = call.control("iIndex=0");
  }

  static Form form(boolean writes) {
    return Form.of(call -> new SincTap(call, writes));
  }

  @Override
  public void init() {
    line = openLines.find(Numbers.round(index.get()));
    kernel.setWidth(Numbers.truncate(width.get() + 0.5));
  }

  @Override
  public void perform(int from, int to) {
    line.requireInitialised();
    boolean cubic = kernel.isNarrowest();
    for (int i = from; i < to; i++) {
      double place = line.placeBefore(seconds[i - from] * instance.sampleRate() - (i - from));
      if (cubic) {
        kernel.aimCubic(place, line.length());
      } else {
        kernel.aim(place, line.length());
      }
      if (writes) {
        kernel.scatter(signal[cubic || kernel.isOnSample() ? i : 0], line);
      } else {
        signal[i] = kernel.gather(line);
      }
    }
  }
}
