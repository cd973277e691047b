package org.notchwork.opcode.widget;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.notchwork.format.panel.Numerals;
import org.notchwork.lang.orchestra.Trait;
import org.notchwork.lang.source.FileFinder;
import org.notchwork.lang.source.Refusal;
import org.notchwork.toolkit.panelstate.FltkPanel;
import org.notchwork.toolkit.panelstate.FltkWidget;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Call;
import org.notchwork.unit.Environment;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.InitStep;
import org.notchwork.unit.Opcode;

/**
 * FLTK's snapshots: for each group of widgets, a numbered row of their states.
 *
 * <p>In a file a line of dashes starts a snapshot. Each widget of the group then has a line, in the
 * order of making: its opcode and its value, or for a joystick both values.
 */
final class FltkSnapshots {
  private static final int MAX_SNAPSHOTS = 1000;
  private static final Environment.Key<FltkSnapshots> KEY =
      new Environment.Key<>(environment -> new FltkSnapshots());

  private final Map<Integer, TreeMap<Integer, double[]>> groups = new HashMap<>();
  private int kept;

  private FltkSnapshots() {}

  /** An opcode that may move any widget, at init or in a reinit. */
  private static Form form(String signature, Consumer<Call> step) {
    return Form.initOnly(
        signature,
        call -> {
          call.writes(KEY);
          return new Opcode(call) {
            @Override
            public void init() {
              step.accept(call);
            }
          };
        });
  }

  static Form taker() {
    return form("iSnapshots, iValues <- iIndex, iTable=0, iGroup=0", FltkSnapshots::take)
        .with(Trait.CHANGES_TABLES);
  }

  static Form recaller() {
    return form("iSnapshots <- iIndex, iGroup=0", FltkSnapshots::recall);
  }

  static Form loader() {
    return form("SFile, iGroup=0", FltkSnapshots::load);
  }

  static Form saver() {
    return InitStep.form(
        "SFile, iGroup=0",
        call -> {
          throw new Fault("an orchestra cannot write a file");
        });
  }

  static Form grouper() {
    return InitStep.form(
        "iGroup", call -> call.atInit(FltkPanel.KEY).startGroup((int) call.control(0).get()));
  }

  private static List<FltkWidget> widgets(Call call) {
    return call.atInit(FltkPanel.KEY).inGroup(group(call));
  }

  private static int group(Call call) {
    return (int) call.control(call.inputCount() - 1).get();
  }

  private static TreeMap<Integer, double[]> bank(Call call) {
    return call.atInit(KEY).groups.getOrDefault(group(call), new TreeMap<>());
  }

  private static void keep(Call call, int index, double[] values) {
    FltkSnapshots all = call.atInit(KEY);
    if (all.groups.computeIfAbsent(group(call), key -> new TreeMap<>()).put(index, values) == null
        && ++all.kept > MAX_SNAPSHOTS) {
      throw Fault.limit("there may be at most " + MAX_SNAPSHOTS + " snapshots");
    }
  }

  private static void take(Call call) {
    double[] values = widgets(call).stream().mapToDouble(FltkWidget::snapshot).toArray();
    int index = (int) call.control(0).get();
    call.controlOut(1).set(values.length);
    if (call.control(1).get() >= 1) {
      double[] points = call.atInit(Tables.KEY).find(call.control(1).get()).points();
      System.arraycopy(values, 0, points, index * values.length, values.length);
    } else {
      keep(call, Math.max(0, index), values);
      call.controlOut(0).set(bank(call).lastKey() + 1.0);
    }
  }

  private static void recall(Call call) {
    TreeMap<Integer, double[]> bank = bank(call);
    int last = bank.isEmpty() ? 0 : bank.lastKey();
    int index = Math.max(0, Math.min(last, (int) call.control(0).get()));
    double[] values = bank.get(index);
    if (values == null) {
      call.instance().warn("there is no snapshot " + index);
      return;
    }
    List<FltkWidget> widgets = widgets(call);
    for (int i = 0; i < Math.min(values.length, widgets.size()); i++) {
      widgets.get(i).restore(values[i]);
    }
    call.controlOut(0).set(last + 1.0);
  }

  private static void load(Call call) {
    String name = call.text(0).get();
    String text;
    try {
      text = call.environmentAtInit().files().include(name, null).text().text();
    } catch (FileFinder.NotFound | Refusal e) {
      throw Fault.unreadable(e);
    }
    String[] parts = text.split("(?m)^-.*");
    if (parts.length > 0 && !parts[0].isBlank()) {
      throw new Fault("'" + name + "' does not hold snapshots");
    }
    List<FltkWidget> widgets = widgets(call);
    for (int i = 1; i < parts.length; i++) {
      if (!parts[i].isBlank()) {
        keep(call, i - 1, valuesIn(parts[i].strip().split("\\s*\n\\s*"), widgets, name));
      }
    }
  }

  private static double[] valuesIn(String[] lines, List<FltkWidget> widgets, String file) {
    double[] values = new double[Math.min(lines.length, widgets.size())];
    for (int i = 0; i < values.length; i++) {
      if (widgets.get(i) instanceof SliderBank) {
        throw Fault.unsupported("a snapshot of a bank of sliders is not supported");
      }
      String[] words = lines[i].split("\\s+");
      int at = 1 + (widgets.get(i) instanceof Axis axis ? axis.index() : 0);
      if (words.length <= at || !Numerals.isNumber(words[at])) {
        throw new Fault("a snapshot in '" + file + "' has no value for widget " + (i + 1));
      }
      values[i] = Double.parseDouble(words[at]);
    }
    return values;
  }
}
