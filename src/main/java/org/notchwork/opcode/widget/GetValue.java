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
import org.notchwork.unit.value.Storage;
import org.notchwork.unit.value.Text;

/**
 * cabbageGetValue, and cabbageGet of a channel. Unlike chnget they read at init too, so the trigger
 * of a saved value has passed before the first period. It fires there if asked to, and for what the
 * user has set.
 */
final class GetValue extends Step {
  private final CabbagePanel panel;
  private final Text name;
  private final Watch watch;
  private final Object out;
  private final @Nullable Control trigger;
  private final @Nullable Control firesAtStart;
  private int periods;

  private GetValue(Call call, Passes passes) {
    super(call, passes);
    panel = call.writes(CabbagePanel.KEY);
    name = call.text(0);
    out = call.output(0);
    watch = new Watch(call.writes(Channels.KEY), out instanceof Text);
    trigger = call.outputCount() > 1 ? call.controlOut(1) : null;
    firesAtStart = call.inputCount() > 1 ? call.control(1) : null;
  }

  static List<Form> values() {
    return List.of(
        reader(Passes.BOTH, "kOut <- SChannel"),
        reader(Passes.INIT, "iOut <- SChannel"),
        reader(Passes.BOTH, "kOut, kChanged <- SChannel, iFiresAtStart=0"),
        reader(Passes.BOTH, "SOut <- SChannel"),
        reader(Passes.BOTH, "SOut, kChanged <- SChannel, iFiresAtStart=-1"));
  }

  static List<Form> channels() {
    return List.of(
        reader(Passes.BOTH, "SOut, kChanged <- SChannel"),
        reader(Passes.BOTH, "SOut <- SChannel"),
        reader(Passes.BOTH, "kOut, kChanged <- SChannel"),
        reader(Passes.BOTH, "kOut <- SChannel"));
  }

  private static Form reader(Passes passes, String signature) {
    return form(passes, signature, GetValue::new).with(Trait.READS_CHANNEL);
  }

  @Override
  public void init() {
    periods = -1;
    super.init();
  }

  @Override
  public void perform(int from, int to) {
    boolean changed = watch.look(name.get());
    Storage.copy(watch.value(), out);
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
