package org.notchwork.opcode.random;

import org.notchwork.toolkit.random.RandomSources;
import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.AnyRate;
import org.notchwork.unit.Call;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Control;

/**
 * duserrnd: a point of a table, picked at random.
 *
 * <p>Quirk, stuck at a-rate: the draw is cut to a whole number before it is scaled, so that it
 * always picks the first point.
 */
final class TableDraw extends AnyRate {
  private final Control number = call.control(Draw.slow(call, "Table"));
  private final RandomSources sources = call.writes(RandomSources.KEY);
  private final Tables tables = call.reads(Tables.KEY);
  private Table table = Table.NONE;
  private double foundNumber = Double.NaN;

  TableDraw(Call call) {
    super(call);
  }

  @Override
  protected void start() {
    foundNumber = Double.NaN;
  }

  @Override
  protected double at(int sample) {
    if (Numbers.wholePart(number.get()) != foundNumber) {
      table = tables.find(number.get());
      foundNumber = Numbers.wholePart(number.get());
    }
    double drawn = sources.unipolar();
    return table.points()[(int) ((isAudio() ? (int) drawn : drawn) * table.length())];
  }
}
