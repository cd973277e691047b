package org.notchwork.render.frontend;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.notchwork.format.panel.Widget;
import org.notchwork.lang.source.Position;
import org.notchwork.lang.source.Problem;

/**
 * What a user does with one control in the course of a performance.
 *
 * @param points in order of time
 * @param isPress false for a preset's, which jumps, and changes a button without sending its event
 */
public record Setting(Widget widget, List<Point> points, boolean isPress) {
  private static final int MOST_COARSE_STEPS = 50;

  /**
   * @param number for a button, 1 or 0
   * @param text for a channel that is read as a string
   */
  public record Point(double seconds, double number, String text) {}

  /** Reads the part of {@code --set} after the name, or throws a Refusal. */
  public static Setting of(
      Widget widget, String values, @Nullable Position position, Consumer<Problem> warnings) {
    return new Setting(widget, new SettingValues(widget, values, position, warnings).read(), true);
  }

  /** The number at a time. At a jump it is the later one. */
  public double numberAt(double seconds) {
    int next = 0;
    for (int end = points.size(); next < end; ) {
      int middle = (next + end) >>> 1;
      if (points.get(middle).seconds() <= seconds) {
        next = middle + 1;
      } else {
        end = middle;
      }
    }
    if (next == 0) {
      return widget.value();
    }
    Point from = points.get(next - 1);
    return next < points.size() && glides()
        ? between(from, points.get(next), seconds)
        : from.number();
  }

  /**
   * A glide is a straight line. It keeps to steps that are a choice, and not to mere resolution.
   */
  double between(Point from, Point to, double seconds) {
    double part = Math.max(0, (seconds - from.seconds()) / (to.seconds() - from.seconds()));
    double number = from.number() + part * (to.number() - from.number());
    double step = widget.scale().step();
    boolean isCoarse = step >= 1 || step * MOST_COARSE_STEPS >= widget.maximum() - widget.minimum();
    return isCoarse ? widget.nearest(number) : number;
  }

  /** The others jump from one point to the next. */
  boolean glides() {
    return isPress && widget.kind() == Widget.Kind.SLIDER && widget.event().isEmpty();
  }

  /** Whether it sends a button's event before the patch has performed at all. */
  boolean isHasty() {
    return isPress
        && !holds()
        && !widget.event().isEmpty()
        && points.get(0).seconds() == 0
        && points.get(0).number() != 0;
  }

  Setting notBefore(double seconds) {
    return new Setting(
        widget,
        points.stream()
            .map(it -> new Point(Math.max(seconds, it.seconds()), it.number(), it.text()))
            .toList(),
        isPress);
  }

  /** A patch may reset its own buttons, but may not take back any other setting. */
  boolean holds() {
    return widget.kind() != Widget.Kind.BUTTON;
  }
}
