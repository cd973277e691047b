package org.notchwork.render.frontend;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.notchwork.format.panel.Panel;
import org.notchwork.format.panel.Widget;
import org.notchwork.toolkit.panelstate.CabbagePanel;
import org.notchwork.toolkit.panelstate.FltkPanel;
import org.notchwork.unit.Environment;

/** The widgets that an orchestra has made with opcodes so far. */
public record MadeWidgets(List<Widget> fltk, List<Widget> cabbage) {
  public static final MadeWidgets NONE = new MadeWidgets(List.of(), List.of());

  public static MadeWidgets in(Environment environment) {
    return new MadeWidgets(
        environment.get(FltkPanel.KEY).describe(), environment.get(CabbagePanel.KEY).describe());
  }

  /** All the controls of a piece: those of its panel, and then these. */
  public List<Widget> after(Panel panel) {
    Map<String, Widget> all = new LinkedHashMap<>();
    Stream.of(panel.widgets(), fltk, cabbage)
        .flatMap(List::stream)
        .forEach(widget -> all.putIfAbsent(widget.name(), widget));
    return List.copyOf(all.values());
  }

  Set<String> variables() {
    return fltk.stream().map(Widget::name).collect(Collectors.toSet());
  }
}
