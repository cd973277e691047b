package org.notchwork.opcode.widget;

import org.jspecify.annotations.Nullable;
import org.notchwork.format.panel.Widget;
import org.notchwork.toolkit.panelstate.FltkWidget;
import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.value.Control;

/**
 * An FLTK slider, knob, roller, text field, counter or axis of a joystick. Making one does not
 * write its variable.
 *
 * <p>FLsetVal gives a linear or exponential one its value, within its range. It gives one with a
 * table a position p from 0 to 1, and the value is low + table(p) (high - low).
 */
final class Valuator extends FltkWidget {
  private static final int LINEAR = 0;
  private static final int EXPONENTIAL = -1;

  /** How positions become values. A table's number is negative if it is not interpolated. */
  record Scale(double low, double high, int curve, @Nullable Table table, boolean clamps) {
    static Scale of(Call call, int lowAt, int curveAt) {
      double low = call.control(lowAt).get();
      double high = call.control(lowAt + 1).get();
      int curve = (int) call.control(curveAt).get();
      if (curve == EXPONENTIAL && (low == 0 || high == 0)) {
        throw new Fault("an exponential range cannot start or end at 0");
      }
      boolean plain = curve == LINEAR || curve == EXPONENTIAL;
      Table table = plain ? null : call.atInit(Tables.KEY).find(Math.abs(curve));
      return new Scale(low, high, curve, table, true);
    }

    /** Quirk: the range of a text field or a counter binds its user, but not FLsetVal. */
    static Scale loose(Call call) {
      return new Scale(call.control(1).get(), call.control(2).get(), LINEAR, null, false);
    }

    double confined(double value) {
      return low == high
          ? value
          : Math.max(Math.min(low, high), Math.min(Math.max(low, high), value));
    }

    double valueAt(double position) {
      if (table != null) {
        double part = Math.max(0, Math.min(1, position));
        double index = part * (curve > 0 ? table.length() - 1 : table.length());
        double height =
            curve > 0 ? table.linear((int) index, index % 1) : table.points()[(int) index];
        return low + height * (high - low);
      }
      double value = clamps ? confined(position) : position;
      /* Quirk: a falling exponential range is measured from the wrong end. */
      return curve == EXPONENTIAL && high < low ? value * low / high : value;
    }

    /** The position of one that has never been set. */
    double rest() {
      return curve == EXPONENTIAL ? Math.min(low, high) : 0;
    }
  }

  private final String name;
  private final String label;
  private final Control variable;
  private final Scale scale;
  private final ButtonEvent event;
  private double position;
  private boolean wasSet;

  Valuator(Call call, int output, Scale scale, ButtonEvent event) {
    name = call.outputName(output);
    label = call.text(0).get().strip();
    variable = call.controlOut(output);
    this.scale = scale;
    this.event = event;
    position = scale.rest();
  }

  @Override
  public Widget describe() {
    boolean bounded = scale.low() != scale.high();
    return Widget.slider(
            name,
            label,
            bounded ? scale.low() : Double.NEGATIVE_INFINITY,
            bounded ? scale.high() : Double.POSITIVE_INFINITY,
            variable.get())
        .withScale(
            new Widget.Scale(0, scale.curve() == EXPONENTIAL ? Widget.Scale.LOGARITHMIC : 1, ""))
        .withEvent(event.line());
  }

  @Override
  public void move(double value) {
    wasSet = true;
    variable.set(value);
    event.send();
  }

  @Override
  public void set(double value) {
    position = value;
    if (!isHeld()) {
      move(scale.valueAt(value));
    }
  }

  /** Writes the variable of an axis that was never set, as moving the other axis does. */
  void wake() {
    if (!wasSet) {
      move(scale.curve() == LINEAR ? 0 : scale.valueAt(position));
    }
  }

  @Override
  public double snapshot() {
    return scale.table() != null ? position : scale.confined(variable.get());
  }

  @Override
  public void restore(double value) {
    if (scale.table() != null) {
      set(value);
    } else if (!isHeld() && event.isInSnapshots()) {
      move(scale.confined(value));
    }
  }
}
