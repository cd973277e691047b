package org.notchwork.cli.knobs;

import java.util.Locale;
import java.util.Objects;
import org.notchwork.cli.console.Json;
import org.notchwork.format.panel.Widget;

/**
 * A control as the page shows it.
 *
 * @param widget has the value that a reset goes back to, and the range that the knob turns through
 * @param value for a button, 1 or 0
 * @param glides whether a --set moves it during the take
 */
record Knob(String group, Widget widget, double value, boolean glides) {
  /** The page may name no file, so text and files are only shown. */
  static boolean isMovable(Widget widget) {
    return widget.kind() == Widget.Kind.SLIDER
        || widget.kind() == Widget.Kind.MENU
        || widget.kind() == Widget.Kind.BUTTON;
  }

  /** A slider that goes with every effect, and is named as its option is. */
  static Knob ofOutput(
      String option,
      String label,
      String unit,
      double least,
      double most,
      double initial,
      Arguments given) {
    Widget widget =
        Widget.slider(option, label, least, most, initial).withScale(new Widget.Scale(0, 1, unit));
    return new Knob("Output", widget, given.number(option, initial), false);
  }

  Json json() {
    return new Json()
        .with("name", widget.name())
        .with("label", widget.label().isBlank() ? widget.name() : widget.label())
        .with("group", group)
        .with("kind", isMovable(widget) ? widget.kind().name().toLowerCase(Locale.ROOT) : "text")
        .with("min", shown(widget.minimum()))
        .with("max", shown(widget.maximum()))
        .with("step", shown(widget.scale().step()))
        .with("skew", widget.scale().skew())
        .with("unit", widget.scale().unit())
        .with("items", widget.items())
        .with("initial", shown(widget.value()))
        .with("value", shown(value))
        .with("text", Objects.requireNonNullElse(widget.text(), ""))
        .with("gliding", glides);
  }

  /** Cabbage's 0.9 has been through a float. */
  private static double shown(double number) {
    return (float) number == number ? Double.parseDouble(Float.toString((float) number)) : number;
  }
}
