package org.notchwork.opcode.table;

import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.table.TableChoice;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/** ftmorf: fills a table with a blend of two neighbours from a list of tables. */
final class MorphTable extends Opcode {
  private final Control index = call.control("kIndex");
  private final Control listNumber = call.control("iList");
  private final Control targetNumber = call.control("iTarget");
  private final Tables tables = call.writes(Tables.KEY);
  private final boolean indexIsConstant;
  private final Control[] numbers = {new Control(0), new Control(0)};
  private final TableChoice lower;
  private final TableChoice upper;
  private Table list = Table.NONE;
  private Table target = Table.NONE;
  private double blended;

  MorphTable(Call call) {
    super(call);
    indexIsConstant = call.inputIsConstant(0);
    lower = new TableChoice(tables, numbers[0]);
    upper = new TableChoice(tables, numbers[1]);
    if (!indexIsConstant) {
      call.changesInputs();
    }
  }

  @Override
  public void init() {
    target = tables.find(targetNumber.get());
    list = tables.find(listNumber.get());
    for (int i = 0; i < list.length(); i++) {
      if (tables.find(list.points()[i]).length() != target.length()) {
        throw new Fault(
            "table " + Numbers.round(list.points()[i]) + " needs the size of the target table");
      }
    }
    blended = -1;
  }

  @Override
  public void perform(int from, int to) {
    double position = index.get();
    if (position >= list.ready().length()) {
      position = list.length() - 1;
      if (!indexIsConstant) {
        index.set(position); // Quirk: the variable itself is limited.
      }
    }
    if (position != blended) {
      blend(position);
      blended = position;
    }
  }

  private void blend(double position) {
    if (!(position > -1)) {
      throw new Fault("the index cannot be " + position);
    }
    int whole = (int) position;
    double fraction = position - whole;
    numbers[0].set(list.points()[whole]);
    numbers[1].set(list.points()[fraction == 0 ? whole : whole + 1]);
    double[] one = lower.get().points();
    double[] two = upper.get().points();
    double[] points = target.points();
    for (int i = 0; i < points.length - 1; i++) {
      points[i] = one[i] * (1 - fraction) + two[i] * fraction;
    }
  }
}
