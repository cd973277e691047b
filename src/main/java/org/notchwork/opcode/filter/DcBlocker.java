package org.notchwork.opcode.filter;

import org.notchwork.toolkit.filter.Processor;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.value.Control;

/** dcblock: y[n] = x[n] - x[n-1] + p y[n-1]. */
final class DcBlocker extends Processor {
  private static final double DEFAULT_POLE = 0.99;

  private final Control poleArgument;
  private final Section section = new Section();

  private DcBlocker(Call call) {
    super(call);
    poleArgument = call.control(1);
    section.set(1, -1, 0, 1, 0, 0);
  }

  static Form form() {
    return Form.of("aOut <- aIn, iPole=0", DcBlocker::new);
  }

  @Override
  public void init() {
    double pole = poleArgument.get();
    section.set(1, -1, 0, 1, pole == 0 || Math.abs(pole) >= 1 ? -DEFAULT_POLE : -pole, 0);
    section.clear();
  }

  @Override
  public void perform(int from, int to) {
    section.filter(in, out, from, to);
  }

  @Override
  protected boolean ignoresBlocks() {
    return true;
  }
}
