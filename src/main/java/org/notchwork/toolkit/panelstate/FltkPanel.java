package org.notchwork.toolkit.panelstate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.notchwork.format.panel.Numerals;
import org.notchwork.format.panel.Panel;
import org.notchwork.format.panel.Widget;
import org.notchwork.unit.Environment;
import org.notchwork.unit.Fault;

/** The FLTK widgets of one performance. A handle is a widget's place in the order of making. */
public final class FltkPanel {
  public static final Environment.Key<FltkPanel> KEY =
      new Environment.Key<>(environment -> new FltkPanel());

  private final List<FltkWidget> widgets = new ArrayList<>();
  private final List<Integer> groups = new ArrayList<>();
  private int group;

  private FltkPanel() {}

  /** Returns its handle. */
  public int add(FltkWidget widget) {
    if (widgets.size() >= Panel.MAX_WIDGETS) {
      throw Fault.limit("a panel may have at most " + Panel.MAX_WIDGETS + " widgets");
    }
    widgets.add(widget);
    groups.add(group);
    return lastHandle();
  }

  public int lastHandle() {
    return widgets.size() - 1;
  }

  public FltkWidget find(double handle) {
    if (!(handle >= 0 && handle < widgets.size())) {
      throw new Fault("no widget has the handle " + Numerals.plain(handle));
    }
    return widgets.get((int) handle);
  }

  /** Sets the snapshot group of the widgets that follow. */
  public void startGroup(int number) {
    group = number;
  }

  public List<FltkWidget> inGroup(int number) {
    return IntStream.range(0, widgets.size())
        .filter(handle -> groups.get(handle) == number)
        .mapToObj(widgets::get)
        .toList();
  }

  /** Those that a user can move, by their variables. Of several that share one, the first. */
  public Map<String, FltkWidget> byName() {
    Map<String, FltkWidget> named = new LinkedHashMap<>();
    for (FltkWidget widget : widgets) {
      Widget described = widget.describe();
      if (described != null && named.putIfAbsent(described.name(), widget) != null) {
        putAgain(described, widget, named);
      }
    }
    return named;
  }

  /** Buttons that only send notes often share a variable that nothing reads. */
  private static void putAgain(Widget button, FltkWidget widget, Map<String, FltkWidget> named) {
    if (button.kind() == Widget.Kind.BUTTON) {
      named.put(Panel.freeName(button.label(), named.keySet()), widget);
    }
  }

  public List<Widget> describe() {
    List<Widget> all = new ArrayList<>();
    byName().forEach((name, it) -> all.add(Objects.requireNonNull(it.describe()).named(name)));
    return all;
  }
}
