package org.notchwork.opcode.bus;

import org.notchwork.lang.orchestra.Passes;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Step;
import org.notchwork.unit.value.Control;

/** zkr, zkw, zkwm, zir and ziw. Reading outside the space gives 0; writing there is an error. */
final class ZakControl extends Step {
  private final Zak zak;
  private final Control value;
  private final Control index;
  private final Control mixes;
  private final boolean writes;
  private boolean warned;

  private ZakControl(Call call, Passes passes, boolean writes, boolean mayMix) {
    super(call, passes);
    this.writes = writes;
    zak = writes ? call.writes(Zak.KEY) : call.reads(Zak.KEY);
    value = writes ? call.control("#In") : call.controlOut("#Out");
    index = call.control("#Index");
    mixes = mayMix ? call.control("iMix=1") : new Control(0);
  }

  static Form access(Passes when, boolean writes) {
    return form(when, (call, passes) -> new ZakControl(call, passes, writes, false));
  }

  static Form mixer() {
    return form(Passes.PERFORMANCE, (call, passes) -> new ZakControl(call, passes, true, true));
  }

  @Override
  public void init() {
    zak.checkExists();
    super.init();
  }

  @Override
  public void perform(int from, int to) {
    double[] values = zak.values();
    if (writes) {
      int at = zak.valueIndex(index.get());
      values[at] = mixes.get() == 0 ? value.get() : values[at] + value.get();
      return;
    }
    int whole = Numbers.truncate(index.get());
    boolean inside = whole >= 0 && whole < values.length;
    value.set(inside ? values[whole] : 0);
    if (!inside && !warned) {
      warned = true;
      instance.warn("index " + whole + " is outside the zak space, and reads as 0");
    }
  }
}
