package org.notchwork;

import java.util.List;
import java.util.Optional;
import org.notchwork.format.panel.Widget;

/** One control of a piece's Cabbage, CsoundQt or FLTK panel, as it was saved. It is immutable. */
public final class PanelControl {
  /** What a user can do with a control. */
  public enum Kind {
    /** Any slider, knob, counter, number box or axis of a pad. */
    SLIDER,
    /** A choice among {@link #items}, the first of which has the value {@link #minimum}. */
    MENU,
    /**
     * A button or check box, which gives {@link #maximum} when on and {@link #minimum} when off.
     */
    BUTTON,
    /** A string. */
    TEXT,
    /** The name of a file. */
    FILE
  }

  private final Widget widget;

  PanelControl(Widget widget) {
    this.widget = widget;
  }

  /** {@return its name for {@code --set}: its channel, or for FLTK its variable} */
  public String name() {
    return widget.name();
  }

  /** {@return what the panel calls it, which may be empty} */
  public String label() {
    return widget.label();
  }

  /** {@return its kind} */
  public Kind kind() {
    return Kind.valueOf(widget.kind().name());
  }

  /** {@return the start of its range, which may be infinite} */
  public double minimum() {
    return widget.minimum();
  }

  /** {@return the end of its range, which may be infinite} */
  public double maximum() {
    return widget.maximum();
  }

  /** {@return a menu's texts; none for any other kind} */
  public List<String> items() {
    return widget.items();
  }

  /** {@return the saved number} */
  public double value() {
    return widget.value();
  }

  /** {@return the saved string, if it sends one in place of a number} */
  public Optional<String> text() {
    return Optional.ofNullable(widget.text());
  }

  @Override
  public String toString() {
    return name() + "=" + text().orElse(Double.toString(value()));
  }
}
