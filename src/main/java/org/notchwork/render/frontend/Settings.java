package org.notchwork.render.frontend;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.notchwork.format.panel.Numerals;
import org.notchwork.format.panel.Preset;
import org.notchwork.format.panel.Widget;
import org.notchwork.lang.score.EventLines;
import org.notchwork.lang.source.Problem;
import org.notchwork.lang.source.Refusal;
import org.notchwork.lang.source.Spelling;
import org.notchwork.render.options.Given;

/** Turns {@code --preset} and each {@code --set} into settings of a piece's controls. */
final class Settings {
  private final List<Widget> widgets;
  private final Map<String, Widget> byName = new LinkedHashMap<>();
  private final Set<String> variables;
  private final ChannelUses uses;
  private final Consumer<Problem> warnings;
  private final Map<String, Setting> settings = new LinkedHashMap<>();

  /** {@code variables} names the widgets that are FLTK's, and so have no channel. */
  Settings(
      List<Widget> widgets, Set<String> variables, ChannelUses uses, Consumer<Problem> warnings) {
    this.widgets = widgets;
    this.variables = variables;
    this.uses = uses;
    this.warnings = warnings;
    widgets.forEach(widget -> byName.putIfAbsent(widget.name(), widget));
  }

  /** For each control the last one, in the order in which they were given. */
  List<Setting> settings() {
    return List.copyOf(settings.values());
  }

  void takePreset(Given flag, List<Preset> presets) {
    find(flag, presets)
        .values()
        .forEach(
            (channel, text) -> {
              Widget widget = byName.get(channel);
              if (widget != null && widget.kind() != Widget.Kind.DISPLAY) {
                add(new Setting(widget, List.of(stored(widget, text)), false));
              }
            });
  }

  private static Preset find(Given flag, List<Preset> presets) {
    String wanted = flag.text().strip();
    List<Predicate<Preset>> ways =
        List.of(
            preset -> preset.name().equals(flag.text()),
            preset -> preset.name().strip().equalsIgnoreCase(wanted),
            preset -> wanted.equals(Integer.toString(preset.number())));
    String names =
        presets.stream().map(preset -> "'" + preset.name() + "'").collect(Collectors.joining(", "));
    String others = presets.isEmpty() ? "; it stores none" : "; choose from " + names;
    return ways.stream()
        .flatMap(way -> presets.stream().filter(way))
        .findFirst()
        .orElseThrow(
            () ->
                new Refusal(
                    flag.argument().position(),
                    "the patch has no preset '" + wanted + "'" + others));
  }

  /** A value that a front end wrote, which is taken as it is. */
  private static Setting.Point stored(Widget widget, String text) {
    double number = Numerals.leading(text);
    if (widget.kind() == Widget.Kind.BUTTON) {
      return new Setting.Point(0, number != 0 ? 1 : 0, text);
    }
    boolean isPlace = widget.kind() == Widget.Kind.MENU && !widget.items().contains(text);
    String item = isPlace ? widget.itemAt(number) : null;
    return new Setting.Point(0, number, item != null ? item : text);
  }

  void take(Given flag) {
    int equals = flag.text().indexOf('=');
    if (equals <= 0) {
      throw new Refusal(
          flag.argument().position(), "--set takes NAME=VALUE, not '" + flag.text() + "'");
    }
    String value = flag.text().substring(equals + 1);
    Widget widget = controlNamed(flag.text().substring(0, equals), value, flag);
    Setting setting = Setting.of(widget, value, flag.argument().position(), warnings);
    if (!widget.event().isEmpty() && !variables.contains(widget.name())) {
      EventLines.read("the event of " + widget.name(), widget.event());
    }
    add(setting);
  }

  private void add(Setting setting) {
    settings.remove(setting.widget().name());
    settings.put(setting.widget().name(), setting);
  }

  private Widget controlNamed(String name, String value, Given flag) {
    Widget widget = byName.get(name);
    if (widget == null && !uses.names().contains(name)) {
      List<Widget> labelled = widgets.stream().filter(it -> it.label().equals(name)).toList();
      widget = labelled.size() == 1 ? labelled.get(0) : null;
    }
    if (widget != null && !hasEffect(widget)) {
      throw new Refusal(
          flag.argument().position(),
          "--set: the panel has '" + name + "', but the orchestra never reads it");
    }
    if (widget != null && widget.kind() != Widget.Kind.DISPLAY) {
      return widget;
    }
    boolean isPlausible = widget != null || widgets.isEmpty() || uses.mentions(name);
    if (!uses.mayRead(name) || !(isPlausible || uses.names().contains(name))) {
      throw new Refusal(
          flag.argument().position(), "--set: nothing reads '" + name + "'" + nearest(name));
    }
    boolean isNumber = !Double.isNaN(Numerals.typed(value.split("@", 2)[0]));
    return (isNumber && !(value.contains("/") && uses.readsText(name)))
            || uses.readsOnlyNumbers(name)
        ? Widget.slider(name, "", Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 0)
        : Widget.text(name, "", Widget.Kind.TEXT, "");
  }

  private boolean hasEffect(Widget widget) {
    return variables.contains(widget.name())
        || uses.mayRead(widget.channel())
        || widget.channel().startsWith("_SetPreset")
        || !widget.event().isEmpty()
        || !widget.group().isEmpty();
  }

  private String nearest(String name) {
    Set<String> known = new LinkedHashSet<>();
    widgets.stream().filter(this::hasEffect).forEach(widget -> known.add(widget.name()));
    known.addAll(uses.names());
    String suggestion = Spelling.suggestion(name, known);
    if (suggestion.isEmpty()) {
      String part = name.toLowerCase(Locale.ROOT);
      return known.stream()
          .filter(other -> other.toLowerCase(Locale.ROOT).contains(part))
          .findFirst()
          .map(other -> "; did you mean '" + other + "'?")
          .orElse(known.isEmpty() ? "; the piece reads no channel" : "; see 'notchwork controls'");
    }
    return suggestion;
  }
}
