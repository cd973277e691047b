package org.notchwork.render.frontend;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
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
  private final Map<String, String> aliases;

  /** Each preset that is loaded, as its place in the list and its name. */
  private final List<Setting.Point> loads = new ArrayList<>();

  /** {@code variables} names the widgets that are FLTK's, and so have no channel. */
  Settings(
      List<Widget> widgets,
      Map<String, String> aliases,
      Set<String> variables,
      ChannelUses uses,
      Consumer<Problem> warnings) {
    this.widgets = widgets;
    this.aliases = aliases;
    this.variables = variables;
    this.uses = uses;
    this.warnings = warnings;
    widgets.forEach(widget -> byName.putIfAbsent(widget.name(), widget));
  }

  /** What the presets give the other controls, and then for each control its last --set. */
  List<Setting> settings(List<Preset> presets) {
    Map<String, List<Setting.Point>> stored = new LinkedHashMap<>();
    for (Setting.Point load : loads()) {
      Map<String, String> values = new LinkedHashMap<>(presets.get((int) load.number()).values());
      widgets.stream()
          .filter(Widget::loadsPresets)
          .forEach(menu -> values.put(menu.name(), load.text()));
      values.forEach(
          (name, text) -> {
            Widget widget = byName.get(name);
            if (widget != null
                && widget.kind() != Widget.Kind.DISPLAY
                && !settings.containsKey(name)) {
              stored
                  .computeIfAbsent(name, key -> new ArrayList<>())
                  .add(stored(widget, text, load.seconds()));
            }
          });
    }
    List<Setting> all = new ArrayList<>();
    stored.forEach(
        (name, points) ->
            all.add(new Setting(Objects.requireNonNull(byName.get(name)), points, false)));
    all.addAll(settings.values());
    return List.copyOf(all);
  }

  /** In order of time. */
  List<Setting.Point> loads() {
    List<Setting.Point> all = new ArrayList<>(loads);
    for (Setting setting : settings.values()) {
      for (Setting.Point point :
          setting.widget().loadsPresets() ? setting.points() : List.<Setting.Point>of()) {
        all.add(new Setting.Point(point.seconds(), point.number() - 1, point.text()));
      }
    }
    all.sort(Comparator.comparingDouble(Setting.Point::seconds));
    return all;
  }

  void takePreset(Given flag, List<Preset> presets) {
    Preset preset = find(flag, presets);
    loads.add(new Setting.Point(0, presets.indexOf(preset), preset.name()));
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
  private static Setting.Point stored(Widget widget, String text, double seconds) {
    int named = widget.loadsPresets() ? widget.items().indexOf(text) : -1;
    double number = named < 0 ? Numerals.leading(text) : named + 1;
    if (widget.kind() == Widget.Kind.BUTTON) {
      return new Setting.Point(seconds, number != 0 ? 1 : 0, text);
    }
    boolean isPlace = widget.kind() == Widget.Kind.MENU && !widget.items().contains(text);
    String item = isPlace ? widget.itemAt(number) : null;
    return new Setting.Point(seconds, number, item != null ? item : text);
  }

  void take(Given flag) {
    int equals = flag.text().indexOf('=');
    if (equals <= 0) {
      throw new Refusal(
          flag.argument().position(), "--set takes NAME=VALUE, not '" + flag.text() + "'");
    }
    String value = flag.text().substring(equals + 1);
    Widget widget = controlNamed(flag.text().substring(0, equals), value, flag);
    Setting setting = widget.kind() == Widget.Kind.BUTTON ? ofSharedChannel(widget, value) : null;
    setting =
        setting != null ? setting : Setting.of(widget, value, flag.argument().position(), warnings);
    if (!widget.event().isEmpty() && !variables.contains(widget.name())) {
      EventLines.read("the event of " + widget.name(), widget.event());
    }
    add(setting);
  }

  /** Buttons that share a channel can be chosen by what they send. Null for a mere press. */
  private @Nullable Setting ofSharedChannel(Widget button, String value) {
    Set<Double> sent = new HashSet<>(Set.of(0.0));
    widgets.stream()
        .filter(it -> it.kind() == Widget.Kind.BUTTON && it.channel().equals(button.name()))
        .forEach(it -> sent.add(it.maximum()));
    if (sent.size() <= 2 || !button.event().isEmpty()) {
      return null;
    }
    Widget channel = Widget.text(button.name(), "", Widget.Kind.TEXT, "0");
    Setting setting = Setting.of(channel, value, null, warnings);
    return setting.points().stream().allMatch(it -> sent.contains(Numerals.typed(it.text())))
        ? setting
        : null;
  }

  private void add(Setting setting) {
    settings.remove(setting.widget().name());
    settings.put(setting.widget().name(), setting);
  }

  private Widget controlNamed(String name, String value, Given flag) {
    Widget widget = byName.get(aliases.getOrDefault(name, name));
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
    return variables.contains(widget.name()) || reachesThePiece(widget, uses);
  }

  /** For a widget that is not FLTK's. */
  static boolean reachesThePiece(Widget widget, ChannelUses uses) {
    return uses.mayRead(widget.channel())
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
