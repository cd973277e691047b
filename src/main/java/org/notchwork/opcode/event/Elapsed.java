package org.notchwork.opcode.event;

import java.util.List;
import org.notchwork.lang.orchestra.Passes;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Step;
import org.notchwork.unit.value.Control;

/**
 * Periods or seconds since the performance or the note began. For times, timek, timeinsts and
 * timeinstk the present period counts; for their successors it does not.
 */
final class Elapsed extends Step {
  private final Control out;
  private final boolean ofNote;
  private final boolean inSeconds;
  private final int uncounted;
  private long origin;

  private Elapsed(Call call, Passes passes, boolean ofNote, boolean inSeconds, int uncounted) {
    super(call, passes);
    this.ofNote = ofNote;
    this.inSeconds = inSeconds;
    this.uncounted = uncounted;
    out = call.controlOut(inSeconds ? "#Seconds" : "#Periods");
  }

  static List<Form> ofPerformance(boolean inSeconds, int uncounted) {
    return atRates(
        "ki",
        Passes.PERFORMANCE,
        (call, passes) -> new Elapsed(call, passes, false, inSeconds, uncounted));
  }

  static Form ofNote(boolean inSeconds, int uncounted) {
    return form(
        Passes.PERFORMANCE,
        (call, passes) -> new Elapsed(call, passes, true, inSeconds, uncounted));
  }

  @Override
  public void init() {
    if (ofNote) {
      origin = instance.period();
      out.set(0);
    }
    super.init();
  }

  @Override
  public void perform(int from, int to) {
    out.set(
        (instance.period() - origin - uncounted) * (inSeconds ? 1 / instance.controlRate() : 1));
  }
}
