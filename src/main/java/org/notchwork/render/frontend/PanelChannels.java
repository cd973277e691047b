package org.notchwork.render.frontend;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.notchwork.engine.Performance;
import org.notchwork.format.panel.Numerals;
import org.notchwork.format.panel.Widget;
import org.notchwork.lang.score.EventLines;
import org.notchwork.lang.score.ScoreEvent;
import org.notchwork.toolkit.channel.Channels;
import org.notchwork.toolkit.channel.Port;

/** The controls of one performance that have channels, as a front end works them. */
final class PanelChannels {
  private final Performance performance;
  private final Channels channels;
  private final List<Widget> widgets;
  private final Set<String> heldNames = new HashSet<>();
  private final List<Port> held = new ArrayList<>();

  /** Gives each channel its saved value, which wins over one that the header sets. */
  PanelChannels(Performance performance, List<Widget> widgets) {
    this.performance = performance;
    this.widgets = widgets;
    channels = performance.channels();
    for (Widget widget : widgets) {
      if (widget.name().equals(widget.channel())) {
        String text = widget.text();
        offer(widget.channel(), widget.value(), text != null ? text : textOf(widget));
      }
    }
  }

  private static String textOf(Widget widget) {
    return Numerals.plain(widget.value());
  }

  Port port(String channel) {
    return channels.hostPort(channel);
  }

  @Nullable Port find(String channel) {
    return channels.find(channel);
  }

  /** Before the start. The orchestra decides whether a channel is a number or a string. */
  void offer(String channel, double number, String text) {
    Port port = channels.hostPort(channel);
    port.set(number);
    port.set(text);
  }

  /** While the piece plays: the notes see it at once. */
  void write(String channel, double number, String text) {
    write(channels.hostPort(channel), number, text);
  }

  private static void write(Port port, double number, String text) {
    port.set(number);
    port.set(text);
    port.refresh();
  }

  boolean isHeld(String channel) {
    return heldNames.contains(channel);
  }

  /** Undoes what the orchestra has written to the channels that the user holds. */
  void reassert() {
    for (int i = 0; i < held.size(); i++) {
      held.get(i).refresh();
    }
  }

  /** {@code isOnPanel} is false for a channel with no widget, which the orchestra may take over. */
  Automation.Target targetOf(Setting setting, boolean isOnPanel) {
    Widget widget = setting.widget();
    if (!setting.holds()) {
      return new Press(widget, setting.isPress());
    }
    Port port = channels.hostPort(widget.channel());
    return (number, text) -> {
      write(port, number, text);
      if (isOnPanel && heldNames.add(widget.channel())) {
        held.add(port);
      }
    };
  }

  /** A button's note is ended by letting go, if it has no end of its own. */
  private final class Press implements Automation.Target {
    private final Widget button;
    private final List<ScoreEvent> events;
    private boolean isDown;

    Press(Widget button, boolean sendsEvent) {
      this.button = button;
      events = EventLines.read(button.name(), sendsEvent ? button.event() : "");
    }

    @Override
    public void take(double number, String text) {
      boolean on = number != 0;
      show(button, on);
      if (on && !button.group().isEmpty()) {
        widgets.stream()
            .filter(other -> other.group().equals(button.group()))
            .filter(other -> !other.name().equals(button.name()))
            .forEach(other -> show(other, false));
      }
      if (on) {
        performance.send(events);
      } else if (isDown) {
        performance.send(
            events.stream().filter(PanelChannels::isHeldNote).map(PanelChannels::ending).toList());
      }
      isDown = on;
    }

    private void show(Widget widget, boolean on) {
      double value = on ? widget.maximum() : widget.minimum();
      write(widget.channel(), value, Numerals.plain(value));
    }
  }

  static boolean isHeldNote(ScoreEvent event) {
    return event.kind() == ScoreEvent.Kind.NOTE && event.number(3) < 0;
  }

  static ScoreEvent ending(ScoreEvent note) {
    String name = note.text(1);
    return ScoreEvent.of(
        ScoreEvent.Kind.NOTE,
        new double[] {-note.number(1), 0, 0},
        name == null ? null : new String[] {"-" + name});
  }
}
