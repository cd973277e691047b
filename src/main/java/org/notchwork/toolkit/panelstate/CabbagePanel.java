package org.notchwork.toolkit.panelstate;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.notchwork.format.panel.CabbageWidgets;
import org.notchwork.format.panel.Declaration;
import org.notchwork.format.panel.Panel;
import org.notchwork.format.panel.Widget;
import org.notchwork.unit.Environment;
import org.notchwork.unit.Fault;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.NumberArray;
import org.notchwork.unit.value.Text;
import org.notchwork.unit.value.TextArray;

/** The Cabbage widgets of one performance, by their first channel. Their values are in channels. */
public final class CabbagePanel {
  public static final Environment.Key<CabbagePanel> KEY =
      Environment.Key.onEngineThread(environment -> new CabbagePanel());

  private final Map<String, Declaration> widgets = new LinkedHashMap<>();
  private final Set<String> touched = new HashSet<>();
  private final Map<String, Object> state = new HashMap<>();
  private boolean keepsChanges = true;

  private CabbagePanel() {}

  /** Returns false, and adds nothing, if it has no channel or one that is taken. */
  public boolean add(Declaration widget) {
    if (widgets.size() >= Panel.MAX_WIDGETS) {
      throw Fault.limit("a panel may have at most " + Panel.MAX_WIDGETS + " widgets");
    }
    String channel = widget.text("channel");
    return !channel.isEmpty() && widgets.putIfAbsent(channel, widget) == null;
  }

  public Collection<Declaration> all() {
    return widgets.values();
  }

  public @Nullable Declaration find(String channel) {
    return widgets.get(channel);
  }

  /** For an orchestra that never asks about a widget's looks, which then cost nothing to set. */
  public void forgetChanges() {
    keepsChanges = false;
  }

  public boolean keepsChangesOf(String channel) {
    return keepsChanges && widgets.containsKey(channel);
  }

  public void change(String channel, UnaryOperator<Declaration> change) {
    widgets.computeIfPresent(channel, (key, widget) -> change.apply(widget));
  }

  /** Notes that the user has set a channel before the start, which counts as a change. */
  public void touch(String channel) {
    touched.add(channel);
  }

  public boolean wasTouched(String channel) {
    return touched.contains(channel);
  }

  /** What the orchestra keeps in its host's session: a Control, a Text or an array for each key. */
  public Map<String, Object> state() {
    return state;
  }

  /** Puts a preset's state, if it has one, in place of the present one. */
  public void restore(Map<String, Object> saved) {
    if (!saved.isEmpty()) {
      state.clear();
      saved.forEach((key, value) -> state.put(key, variableOf(value)));
    }
  }

  private static Object variableOf(Object value) {
    if (value instanceof double[] numbers) {
      NumberArray array = new NumberArray();
      array.resize(numbers.length);
      System.arraycopy(numbers, 0, array.elements(), 0, numbers.length);
      return array;
    }
    if (value instanceof String[] texts) {
      TextArray array = new TextArray();
      array.resize(texts.length);
      System.arraycopy(texts, 0, array.elements(), 0, texts.length);
      return array;
    }
    return value instanceof Double number ? new Control(number) : new Text((String) value);
  }

  public List<Widget> describe() {
    return all().stream().flatMap(widget -> CabbageWidgets.of(widget).stream()).toList();
  }
}
