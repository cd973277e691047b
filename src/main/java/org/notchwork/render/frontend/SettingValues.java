package org.notchwork.render.frontend;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.notchwork.format.panel.Numerals;
import org.notchwork.format.panel.Widget;
import org.notchwork.lang.source.Position;
import org.notchwork.lang.source.Problem;
import org.notchwork.lang.source.Refusal;

/** Reads the part of {@code --set} after the name: a value, or values at times. */
final class SettingValues {
  private static final int MOST_ITEMS_SHOWN = 30;
  private static final Pattern TIME = Pattern.compile("@([^@,]*+)(,|$)");

  private final Widget widget;
  private final String given;
  private final @Nullable Position position;
  private final Consumer<Problem> warnings;

  SettingValues(
      Widget widget, String given, @Nullable Position position, Consumer<Problem> warnings) {
    this.widget = widget;
    this.given = given;
    this.position = position;
    this.warnings = warnings;
  }

  List<Setting.Point> read() {
    List<String> values = new ArrayList<>();
    List<Double> times = new ArrayList<>();
    int at = 0;
    for (Matcher time = TIME.matcher(given); time.find(); ) {
      double seconds = Numerals.typed(time.group(1));
      if (!Double.isNaN(seconds)) {
        values.add(given.substring(at, time.start()));
        times.add(seconds);
        at = time.end();
      }
    }
    if (values.isEmpty() || at < given.length()) {
      return List.of(point(0, given));
    }
    List<Setting.Point> points = new ArrayList<>();
    for (int i = 0; i < values.size(); i++) {
      if (times.get(i) < (i == 0 ? 0 : times.get(i - 1))) {
        throw refusal("the times must not be negative or go back");
      }
      points.add(point(times.get(i), values.get(i)));
    }
    return points;
  }

  private Setting.Point point(double seconds, String text) {
    return switch (widget.kind()) {
      case SLIDER -> slider(seconds, text);
      case BUTTON -> new Setting.Point(seconds, isOn(text.strip()) ? 1 : 0, text);
      case MENU -> {
        double number = choice(text.strip());
        yield new Setting.Point(
            seconds, number, Objects.requireNonNullElse(widget.itemAt(number), ""));
      }
      default -> new Setting.Point(seconds, Numerals.leading(text), text);
    };
  }

  private Setting.Point slider(double seconds, String text) {
    double number = Numerals.typed(text);
    if (Double.isNaN(number)) {
      throw refusal(
          "'" + widget.name() + "' takes a number, or numbers at seconds as in 200@0,2000@8");
    }
    if ((number < widget.minimum() || number > widget.maximum()) && number != widget.value()) {
      throw refusal(
          "'"
              + widget.name()
              + "' goes from "
              + Numerals.plain(widget.minimum())
              + " to "
              + Numerals.plain(widget.maximum()));
    }
    double nearest = widget.nearest(number);
    if (nearest != number) {
      String step = Numerals.plain(widget.scale().step());
      warn("it moves in steps of " + step + ", so this gives " + Numerals.plain((float) nearest));
    }
    return new Setting.Point(
        seconds,
        nearest,
        nearest == number && Numerals.isNumber(text) ? text : Numerals.plain(nearest));
  }

  private boolean isOn(String text) {
    double number = Numerals.isNumber(text) ? Double.parseDouble(text) : Double.NaN;
    if (number == 0 || text.equalsIgnoreCase("off")) {
      return false;
    }
    if (number == 1 || number == widget.maximum() || text.equalsIgnoreCase("on")) {
      return true;
    }
    if (number != widget.minimum()) {
      throw refusal("'" + widget.name() + "' is a button: 1 presses it, and 0 lets it go");
    }
    return false;
  }

  /**
   * A number that could be either an item's place or its text is its place, unless it is quoted.
   */
  private double choice(String text) {
    boolean quoted = text.length() > 1 && text.startsWith("\"") && text.endsWith("\"");
    int byText = indexOf(quoted ? text.substring(1, text.length() - 1) : text);
    double number = Numerals.isNumber(text) ? Double.parseDouble(text) : Double.NaN;
    String item = number == Math.rint(number) ? widget.itemAt(number) : null;
    if (item != null && byText >= 0 && byText != number - widget.minimum()) {
      String advice = "; for the item whose text is " + text + ", give ";
      warn("this picks '" + item + "'" + advice + (byText + (int) widget.minimum()));
    }
    if (item != null || number == widget.value()) {
      return number;
    }
    if (byText < 0) {
      throw refusal("'" + widget.name() + "' is one of " + choices());
    }
    return widget.minimum() + byText;
  }

  private int indexOf(String text) {
    List<String> items = widget.items();
    return items.contains(text)
        ? items.indexOf(text)
        : IntStream.range(0, items.size())
            .filter(i -> items.get(i).equalsIgnoreCase(text))
            .findFirst()
            .orElse(-1);
  }

  private String choices() {
    StringJoiner list = new StringJoiner(", ");
    List<String> items = widget.items();
    for (int i = 0; i < Math.min(items.size(), MOST_ITEMS_SHOWN); i++) {
      list.add(i + (int) widget.minimum() + " '" + items.get(i) + "'");
    }
    return list + (items.size() > MOST_ITEMS_SHOWN ? " and more" : "");
  }

  private String described(String cause) {
    return "--set " + widget.name() + "=" + given + ": " + cause;
  }

  private void warn(String cause) {
    warnings.accept(Problem.warning(position, described(cause)));
  }

  private Refusal refusal(String cause) {
    return new Refusal(position, described(cause));
  }
}
