package org.notchwork.opcode.widget;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.notchwork.lang.orchestra.Passes;
import org.notchwork.lang.orchestra.Trait;
import org.notchwork.toolkit.channel.Channels;
import org.notchwork.toolkit.panelstate.CabbagePanel;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Step;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;
import org.notchwork.unit.value.Storage;
import org.notchwork.unit.value.Text;

/**
 * cabbageGetValue, and cabbageGet of a channel. Unlike chnget they read at init too, so the trigger
 * of a saved value has passed before the first period. It fires there if asked to, and for what the
 * user has set.
 */
final class GetValue extends Step {
  private final Text name = call.text("SChannel");
  private final CabbagePanel panel = call.reads(CabbagePanel.KEY);
  private final Watch watch;
  private final Object out;
  private final @Nullable Control trigger;
  private final @Nullable Control firesAtStart;
  private int periods;

  private GetValue(Call call, Passes passes, String outputs, @Nullable String start) {
    super(call, passes);
    out = outputs.equals("kOut") ? call.signalOut(outputs) : call.output(outputs);
    watch = new Watch(call.reads(Channels.KEY), out instanceof Text);
    trigger = call.outputCount() > 1 ? call.controlOut(1) : null;
    firesAtStart = start == null ? null : call.control(start);
  }

  static List<Form> values() {
    return List.of(
        reader("kOut", null),
        reader("iOut", null),
        reader("kOut, kChanged", "iFiresAtStart=0"),
        reader("SOut", null),
        reader("SOut, kChanged", "iFiresAtStart=-1"));
  }

  static List<Form> channels() {
    return List.of(
        reader("SOut, kChanged", null),
        reader("SOut", null),
        reader("kOut, kChanged", null),
        reader("kOut", null));
  }

  private static Form reader(String outputs, @Nullable String start) {
    return form(
            outputs.startsWith("i") ? Passes.INIT : Passes.BOTH,
            (call, passes) -> new GetValue(call, passes, outputs, start))
        .with(Trait.READS_CHANNEL);
  }

  @Override
  public void init() {
    periods = -1;
    super.init();
  }

  @Override
  public void perform(int from, int to) {
    boolean changed = watch.look(name.get());
    if (out instanceof Signal signal) {
      signal.fill(from, to, watch.number());
    } else {
      Storage.copy(watch.value(), out);
    }
    if (trigger != null) {
      periods = Math.min(periods + 1, 3);
      trigger.set(changed || startsNow() ? 1 : 0);
    }
  }

  /** Quirk: a string's trigger comes a period later than a number's. */
  private boolean startsNow() {
    if (periods != (out instanceof Text ? 2 : 1)) {
      return false;
    }
    return (firesAtStart != null && firesAtStart.get() != 0) || panel.wasTouched(name.get());
  }
}
