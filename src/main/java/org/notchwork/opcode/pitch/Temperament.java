package org.notchwork.opcode.pitch;

import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/**
 * cps2pch and cpsxpch: a pitch in an equal division of an interval or, if that is negative, in a
 * table's scale.
 */
final class Temperament extends Opcode {
  private static final double OCTAVE_ZERO_HERTZ = 1.02197503906;

  private final Control out = call.controlOut("iHertz");
  private final Control pitch = call.control("iPitch");
  private final Control divisions = call.control("iDivisions");
  private final Tables tables = call.atInit(Tables.KEY);
  private final Control interval;
  private final Control base;

  private Temperament(Call call, boolean anyInterval) {
    super(call);
    interval = anyInterval ? call.control("iInterval") : new Control(2);
    base = anyInterval ? call.control("iBase") : new Control(OCTAVE_ZERO_HERTZ);
  }

  static Form ofAnyInterval() {
    return Form.initOnly(call -> new Temperament(call, true));
  }

  static Form form() {
    return Form.initOnly(call -> new Temperament(call, false));
  }

  @Override
  public void init() {
    double octave = Numbers.wholePart(pitch.get());
    double degree = 100 * Numbers.fractionalPart(pitch.get());
    if (divisions.get() > 0) {
      out.set(Math.pow(interval.get(), octave + degree / divisions.get()) * base.get());
      return;
    }
    Table scale = tables.find(-divisions.get());
    int index = (int) (degree + 0.5);
    // The degree that equals the length reads the guard point and stays in its octave.
    int wraps = Math.max(0, index - 1) / scale.length();
    double ratio = scale.points()[index - wraps * scale.length()];
    out.set(base.get() * ratio * Math.pow(interval.get(), octave + wraps));
  }
}
