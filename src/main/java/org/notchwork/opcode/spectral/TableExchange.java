package org.notchwork.opcode.spectral;

import org.jspecify.annotations.Nullable;
import org.notchwork.lang.orchestra.Trait;
import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Spectrum.Layout;

/** pvsftw and pvsftr: copy each frame's amplitudes and frequencies to two tables, or from them. */
final class TableExchange extends Follower {
  private final Tables tables;
  private final Control[] numbers = call.controls("iAmplitudes, iFrequencies=0");
  private final Table[] parts = {Table.NONE, Table.NONE};

  /** Only the opcode that writes the tables has an output. */
  private final @Nullable Control wrote;

  private TableExchange(Call call, boolean writes) {
    super(call, writes ? "fIn" : "fChanged");
    wrote = writes ? call.controlOut("kWrote") : null;
    tables = writes ? call.writes(Tables.KEY) : call.reads(Tables.KEY);
  }

  static Form writer() {
    return Form.of(call -> new TableExchange(call, true)).with(Trait.CHANGES_TABLES);
  }

  static Form reader() {
    return Form.of(call -> new TableExchange(call, false));
  }

  @Override
  public void init() {
    super.init();
    Layout layout = Streams.started(in);
    if (wrote == null) {
      Streams.requireFrequencies(in);
    }
    for (int part = 0; part < 2; part++) {
      double number = numbers[part].get();
      if (number < 0 || (number < 1 && part == 0 && wrote != null)) {
        throw new Fault(Tables.missing(number));
      }
      parts[part] = number < 1 ? Table.NONE : Streams.binTable(tables, number, layout);
    }
    copy();
  }

  @Override
  public void perform(int from, int to) {
    boolean fresh = takeFrame();
    if (fresh) {
      copy();
    }
    if (wrote != null) {
      parts[0].ready();
      wrote.set(fresh ? 1 : 0);
    }
  }

  private void copy() {
    float[] frame = in.values();
    int bins = in.layout().bins();
    for (int part = 0; part < 2; part++) {
      double[] points = parts[part].points();
      for (int bin = 0; parts[part] != Table.NONE && bin < bins; bin++) {
        if (wrote != null) {
          points[bin] = frame[2 * bin + part];
        } else {
          frame[2 * bin + part] = (float) points[bin];
        }
      }
    }
  }
}
