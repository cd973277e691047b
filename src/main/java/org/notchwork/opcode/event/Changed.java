package org.notchwork.opcode.event;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.notchwork.unit.AnyRate;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.value.Signal;
import org.notchwork.unit.value.Text;

/**
 * changed: 1 when any input differs from the period before. Numbers start from 0, but for changed2
 * from what they are in the first period.
 */
final class Changed extends AnyRate {
  private final @Nullable Text text;
  private final Signal[] inputs;
  private final double[] last;
  private final boolean quietStart;
  private boolean quiet;
  private String lastText = "";

  private Changed(Call call, boolean ofText, boolean quietStart) {
    super(call, "kChanged");
    this.quietStart = quietStart;
    text = ofText ? call.text("SIn") : null;
    inputs = ofText ? new Signal[0] : call.signals("kIn, kIn...");
    last = new double[inputs.length];
  }

  static Form ofText() {
    return Form.of(call -> new Changed(call, true, false));
  }

  static Form fromZero() {
    return Form.of(call -> new Changed(call, false, false));
  }

  static Form afterFirstPeriod() {
    return Form.of(call -> new Changed(call, false, true));
  }

  @Override
  protected void start() {
    Arrays.fill(last, 0);
    quiet = quietStart;
    lastText = text == null ? "" : text.get();
  }

  @Override
  protected double at(int sample) {
    boolean changed = false;
    if (text != null) {
      changed = !text.get().equals(lastText);
      lastText = text.get();
    }
    for (int i = 0; i < inputs.length; i++) {
      changed |= inputs[i].at(sample) != last[i];
      last[i] = inputs[i].at(sample);
    }
    changed &= !quiet;
    quiet = false;
    return changed ? 1 : 0;
  }
}
