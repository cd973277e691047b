package org.notchwork.opcode.widget;

import java.util.List;
import org.notchwork.lang.orchestra.Trait;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Text;

/**
 * cabbageChanged: the last of some channels that has changed, by name or by index. With a threshold
 * a change is a crossing: upward in mode 0, downward in mode 1, and either in mode 2. Mode 3 has no
 * threshold, and fires at the start.
 */
final class WhichChanged extends Opcode {
  private static final int UPWARD = 0;
  private static final int DOWNWARD = 1;
  private static final int EITHER = 2;
  private static final int ALSO_AT_START = 3;

  private final Watches watches;
  private final Object which;
  private final Control trigger;
  private final Control[] crossing;
  private boolean isStarting;

  private WhichChanged(Call call, String output, boolean crosses) {
    super(call);
    watches = new Watches(call, false);
    which = call.output(output);
    trigger = call.controlOut("kChanged");
    crossing = crosses ? call.controls("kThreshold, kMode=2") : new Control[0];
  }

  static List<Form> forms() {
    return List.of(
        form("SChannel", false),
        form("kIndex", false),
        form("kIndex", true),
        form("SChannel", true));
  }

  private static Form form(String output, boolean crosses) {
    return Form.of(call -> new WhichChanged(call, output, crosses)).with(Trait.READS_CHANNEL);
  }

  @Override
  public void init() {
    for (int i = 0; i < watches.names().length(); i++) {
      watches.look(i);
    }
    isStarting = true;
  }

  @Override
  public void perform(int from, int to) {
    int mode = crossing.length == 0 ? -1 : (int) crossing[1].get();
    int found = isStarting && mode == ALSO_AT_START && watches.names().length() > 0 ? 0 : -1;
    isStarting = false;
    for (int i = 0; i < watches.names().length(); i++) {
      Watch watch = watches.get(i);
      double before = watch.number();
      if (watches.look(i)
          && (watch.value() instanceof Text || counts(mode, before, watch.number()))) {
        found = i;
      }
    }
    trigger.set(found >= 0 ? 1 : 0);
    if (found >= 0 && which instanceof Control index) {
      index.set(found);
    } else if (found >= 0) {
      watches.names().read(found, which);
    }
  }

  private boolean counts(int mode, double before, double now) {
    if (mode < UPWARD || mode > EITHER) {
      return true;
    }
    double threshold = crossing[0].get();
    return (mode != DOWNWARD && before <= threshold && now > threshold)
        || (mode != UPWARD && before >= threshold && now < threshold);
  }
}
