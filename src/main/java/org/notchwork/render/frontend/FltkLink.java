package org.notchwork.render.frontend;

import java.util.Objects;
import org.notchwork.format.panel.Widget;
import org.notchwork.toolkit.channel.Port;
import org.notchwork.toolkit.panelstate.FltkWidget;

/** Lets a Java host move an FLTK widget, through a channel that has the widget's name. */
final class FltkLink {
  private final FltkWidget widget;
  private final Widget described;
  private final Port port;
  private double last = Double.NaN;

  FltkLink(FltkWidget widget, Port port) {
    this.widget = widget;
    this.port = port;
    described = Objects.requireNonNull(widget.describe());
  }

  void follow() {
    double value = port.offeredNumber();
    if (value != last && !Double.isNaN(value)) {
      last = value;
      boolean presses = value == 1 || (value != 0 && value == described.maximum());
      widget.move(described.kind() != Widget.Kind.BUTTON ? value : presses ? 1 : 0);
    }
  }
}
