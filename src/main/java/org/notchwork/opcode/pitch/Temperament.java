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

  private final Control out;
  private final Control pitch;
  private final Control divisions;
  private final Control interval;
  private final Control base;
  private final Tables tables;

  private Temperament(Call call) {
    super(call);
    out = call.controlOut(0);
    pitch = call.control(0);
    divisions = call.control(1);
    interval = call.inputCount() > 2 ? call.control(2) : new Control(2);
    base = call.inputCount() > 2 ? call.control(3) : new Control(OCTAVE_ZERO_HERTZ);
    tables = call.reads(Tables.KEY);
  }

  static Form ofAnyInterval() {
    return Form.initOnly("iHertz <- iPitch, iDivisions, iInterval, iBase", Temperament::new);
  }

  static Form form() {
    return Form.initOnly("iHertz <- iPitch, iDivisions", Temperament::new);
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
