package org.notchwork.opcode.widget;

import org.notchwork.format.panel.Widget;
import org.notchwork.toolkit.panelstate.FltkPanel;
import org.notchwork.toolkit.panelstate.FltkWidget;
import org.notchwork.unit.Call;

/** One of the two handles of FLjoy. Setting either writes both variables. */
final class Axis extends FltkWidget {
  private final Valuator own;
  private final Valuator other;
  private final int index;

  private Axis(Valuator own, Valuator other, int index) {
    this.own = own;
    this.other = other;
    this.index = index;
  }

  static void makeJoystick(Call call) {
    Valuator x = new Valuator(call, 0, Valuator.Scale.of(call, 1, 5), ButtonEvent.NONE);
    Valuator y = new Valuator(call, 1, Valuator.Scale.of(call, 3, 6), ButtonEvent.NONE);
    FltkPanel panel = call.atInit(FltkPanel.KEY);
    call.controlOut(2).set(panel.add(new Axis(x, y, 0)));
    call.controlOut(3).set(panel.add(new Axis(y, x, 1)));
  }

  /** 0 for x, and 1 for y. */
  int index() {
    return index;
  }

  @Override
  public Widget describe() {
    return own.describe();
  }

  @Override
  public void move(double value) {
    own.move(value);
    other.wake();
  }

  @Override
  public void set(double value) {
    if (!isHeld()) {
      own.set(value);
      other.wake();
    }
  }

  @Override
  public double snapshot() {
    return own.snapshot();
  }

  @Override
  public void restore(double value) {
    if (!isHeld()) {
      own.restore(value);
    }
  }
}
