package org.notchwork.opcode.widget;

import org.notchwork.format.panel.Widget;
import org.notchwork.toolkit.panelstate.FltkWidget;
import org.notchwork.unit.Call;
import org.notchwork.unit.value.Control;

/**
 * FLbutton. It starts off. One that latches sends its event when it goes off too; one that does not
 * only ever gives its on value.
 */
final class Button extends FltkWidget {
  private final String name;
  private final String label;
  private final Control variable;
  private final double onValue;
  private final double offValue;
  private final ButtonEvent event;
  private boolean on;

  Button(Call call) {
    name = call.outputName(0);
    /* A word that starts with @ is a picture. */
    label = call.text(0).get().replaceAll("@\\S*", "").strip();
    variable = call.controlOut(0);
    onValue = call.control(1).get();
    offValue = call.control(2).get();
    event = ButtonEvent.of(call, 3, 8);
    variable.set(offValue);
  }

  @Override
  public Widget describe() {
    return Widget.button(name, label, offValue, onValue, variable.get()).withEvent(event.line());
  }

  @Override
  public void move(double value) {
    if (value != 0 || (on && !event.isMomentary())) {
      on = value != 0;
      act();
    }
  }

  @Override
  public void set(double value) {
    if (!isHeld()) {
      on = value == onValue || (on && value != offValue);
      act();
    }
  }

  private void act() {
    variable.set(on || event.isMomentary() ? onValue : offValue);
    event.send();
  }

  @Override
  public double snapshot() {
    return variable.get();
  }

  @Override
  public void restore(double value) {
    if (event.isInSnapshots()) {
      set(value);
    }
  }
}
