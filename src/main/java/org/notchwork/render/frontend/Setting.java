package org.notchwork.render.frontend;

import java.util.List;
import org.notchwork.format.panel.Widget;

/**
 * What a user does with one control in the course of a performance.
 *
 * @param points in order of time
 * @param isPress false for a preset's, which changes a button without sending its event
 */
record Setting(Widget widget, List<Point> points, boolean isPress) {
  /**
   * @param number for a button, 1 or 0
   * @param text for a channel that is read as a string
   */
  record Point(double seconds, double number, String text) {}

  /** The others jump from one point to the next. */
  boolean glides() {
    return widget.kind() == Widget.Kind.SLIDER && widget.event().isEmpty();
  }

  /** A patch may reset its own buttons, but may not take back any other setting. */
  boolean holds() {
    return widget.kind() != Widget.Kind.BUTTON;
  }
}
