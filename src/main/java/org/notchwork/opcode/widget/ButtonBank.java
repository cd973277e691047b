package org.notchwork.opcode.widget;

import java.util.List;
import java.util.stream.IntStream;
import org.notchwork.format.panel.Panel;
import org.notchwork.format.panel.Widget;
import org.notchwork.toolkit.panelstate.FltkWidget;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.value.Control;

/** FLbutBank: a menu whose items have only their numbers, from 0. */
final class ButtonBank extends FltkWidget {
  private final String name;
  private final Control variable;
  private final int count;
  private final ButtonEvent event;

  ButtonBank(Call call) {
    double buttons = Math.ceil(call.control(1).get()) * Math.ceil(call.control(2).get());
    if (buttons > Panel.MAX_WIDGETS) {
      throw Fault.limit("a bank may have at most " + Panel.MAX_WIDGETS + " buttons");
    }
    name = call.outputName(0);
    variable = call.controlOut(0);
    count = (int) buttons;
    event = ButtonEvent.of(call, 0, 7);
    variable.set(0);
  }

  @Override
  public Widget describe() {
    List<String> items = IntStream.range(0, count).mapToObj(Integer::toString).toList();
    return Widget.menu(name, "", 0, items, variable.get()).withEvent(event.line());
  }

  @Override
  public void move(double value) {
    variable.set(value);
    event.send();
  }

  @Override
  public void set(double value) {
    if (!isHeld() && value >= 0 && value < count && value == (int) value) {
      move(value);
    }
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
