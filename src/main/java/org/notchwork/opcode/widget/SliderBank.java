package org.notchwork.opcode.widget;

import org.jspecify.annotations.Nullable;
import org.notchwork.lang.orchestra.Passes;
import org.notchwork.lang.orchestra.Trait;
import org.notchwork.toolkit.panelstate.FltkPanel;
import org.notchwork.toolkit.panelstate.FltkWidget;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.InitStep;
import org.notchwork.unit.Step;
import org.notchwork.unit.value.Control;

/** FLslidBnk and its like. Their sliders are points of a table, which only the orchestra sets. */
final class SliderBank extends FltkWidget {
  private final int count;
  private final double tableNumber;

  private SliderBank(Call call) {
    count = (int) call.control(1).get();
    tableNumber = call.control(2).get();
  }

  static Form maker() {
    return InitStep.form(
        "TNames, iSliders, iTable=0, iLooks...",
        call -> call.atInit(FltkPanel.KEY).add(new SliderBank(call)));
  }

  static Form setter(Passes passes) {
    return Step.form(passes, Copy::new).with(Trait.CHANGES_TABLES, inputs -> passes == Passes.INIT);
  }

  /** Copies points of another table into the bank's. */
  private static final class Copy extends Step {
    private final FltkPanel panel;
    private final Tables tables;
    private final @Nullable Control trigger;
    private final Control handle;
    private final Control source;
    private final Control firstPoint;
    private final Control firstSlider;
    private final Control length;

    Copy(Call call, Passes passes) {
      super(call, passes);
      panel = call.reads(FltkPanel.KEY);
      tables = call.writes(Tables.KEY);
      trigger = passes == Passes.INIT ? null : call.control("kTrigger");
      handle = call.control("iHandle");
      source = call.control("iTable");
      firstPoint = call.control("iFirstPoint=0");
      firstSlider = call.control("iFirstSlider=0");
      length = call.control("iCount=0");
    }

    @Override
    public void perform(int from, int to) {
      if (trigger != null && trigger.get() == 0) {
        return;
      }
      if (!(panel.find(handle.get()) instanceof SliderBank bank)) {
        throw new Fault("the handle is not that of a bank of sliders");
      }
      int first = (int) firstSlider.get();
      int given = (int) length.get();
      System.arraycopy(
          tables.find(source.get()).points(),
          (int) firstPoint.get(),
          tables.find(bank.tableNumber).points(),
          first,
          given == 0 ? bank.count - first : given);
    }
  }
}
