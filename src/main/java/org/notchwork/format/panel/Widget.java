package org.notchwork.format.panel;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One control, whichever front end drew it.
 *
 * @param name what a user calls it: its channel or variable, unless it has none of its own
 * @param channel where its value goes; empty if nowhere
 * @param minimum also a menu's first number, and what a button gives while it is off
 * @param maximum also a menu's last number, and what a button gives while it is on
 * @param value NaN if there is none until the user sets one
 * @param text what it sends in place of a number, if it does
 * @param event the score line that a press sends; empty if none
 * @param group shared by buttons of which only one is on; empty if none
 * @param scale how a slider moves
 */
public record Widget(
    String name,
    String channel,
    String label,
    Kind kind,
    double minimum,
    double maximum,
    List<String> items,
    double value,
    @Nullable String text,
    String event,
    String group,
    Scale scale) {

  /**
   * How a slider's values lie along it.
   *
   * @param step between its values, from the minimum on; 0 if it has them all
   * @param skew the share of the travel is the share of the range to this power; or {@link
   *     #LOGARITHMIC}
   * @param unit empty if none is known
   */
  public record Scale(double step, double skew, String unit) {
    public static final double LOGARITHMIC = 0;
    public static final Scale PLAIN = new Scale(0, 1, "");
  }

  /** The group of a menu that lists the presets. */
  static final String PRESETS = "presets";

  private static final double ROUNDING = 1e-6;

  /** What a user can do with a control. */
  public enum Kind {
    /** Any slider, knob, counter, number box or axis of a pad. */
    SLIDER,
    MENU,
    /** Any button or check box. */
    BUTTON,
    TEXT,
    FILE,
    /** Only shows a value, although the orchestra may read that back. */
    DISPLAY
  }

  /** The ends may come in either order. */
  public static Widget slider(
      String channel, String label, double one, double other, double value) {
    return number(channel, label, Kind.SLIDER, Math.min(one, other), Math.max(one, other), value);
  }

  public static Widget button(String channel, String label, double off, double on, double value) {
    return number(channel, label, Kind.BUTTON, off, on, value);
  }

  /** Its items count from {@code first}. */
  public static Widget menu(
      String channel, String label, int first, List<String> items, double value) {
    double last = first + items.size() - 1;
    return new Widget(
        channel,
        channel,
        label,
        Kind.MENU,
        first,
        last,
        List.copyOf(items),
        value,
        null,
        "",
        "",
        Scale.PLAIN);
  }

  /** One with no range, whose value is a string. */
  public static Widget text(String channel, String label, Kind kind, String text) {
    double most = Double.POSITIVE_INFINITY;
    return number(channel, label, kind, -most, most, Numerals.leading(text)).withText(text);
  }

  /** One that has no string until its user gives one. */
  public static Widget unsetText(String channel) {
    double most = Double.POSITIVE_INFINITY;
    return number(channel, "", Kind.TEXT, -most, most, Double.NaN);
  }

  private static Widget number(
      String channel, String label, Kind kind, double least, double most, double value) {
    return new Widget(
        channel, channel, label, kind, least, most, List.of(), value, null, "", "", Scale.PLAIN);
  }

  public Widget named(String other) {
    return new Widget(
        other, channel, label, kind, minimum, maximum, items, value, text, event, group, scale);
  }

  Widget withText(String sent) {
    return new Widget(
        name, channel, label, kind, minimum, maximum, items, value, sent, event, group, scale);
  }

  Widget labelled(String caption) {
    return new Widget(
        name, channel, caption, kind, minimum, maximum, items, value, text, event, group, scale);
  }

  public Widget withEvent(String line) {
    return new Widget(
        name, channel, label, kind, minimum, maximum, items, value, text, line, group, scale);
  }

  Widget inGroup(String radio) {
    return new Widget(
        name, channel, label, kind, minimum, maximum, items, value, text, event, radio, scale);
  }

  public Widget withScale(Scale other) {
    return new Widget(
        name, channel, label, kind, minimum, maximum, items, value, text, event, group, other);
  }

  /** Where a slider comes to rest when it is moved to a number. */
  public double nearest(double number) {
    double step = scale.step();
    if (step == 0) {
      return number;
    }
    double snapped = Math.min(maximum, minimum + step * Math.round((number - minimum) / step));
    return Math.abs(snapped - number) < step * ROUNDING || number == value ? number : snapped;
  }

  /** Whether choosing an item loads the preset of that name. */
  public boolean loadsPresets() {
    return kind == Kind.MENU && group.equals(PRESETS);
  }

  /** The text of the item that a number chooses, if it chooses one. */
  public @Nullable String itemAt(double number) {
    double index = number - minimum;
    return index >= 0 && index < items.size() ? items.get((int) index) : null;
  }
}
