package org.notchwork.render.frontend;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.notchwork.format.panel.Numerals;
import org.notchwork.format.panel.Preset;
import org.notchwork.format.panel.Widget;
import org.notchwork.toolkit.channel.Port;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Text;

/**
 * What CsoundQt does with outvalue: it moves the widgets of that channel, so that invalue reads the
 * value back, and two reserved channels load presets.
 */
final class CsoundQtHost {
  static final String BY_NUMBER = "_SetPreset";
  static final String BY_INDEX = "_SetPresetIndex";

  private final PanelChannels channels;
  private final List<Preset> presets;
  private final Map<String, Widget> byChannel = new HashMap<>();

  CsoundQtHost(Patch patch, PanelChannels channels) {
    this.channels = channels;
    presets = patch.presets();
    for (Widget widget : patch.panel().widgets()) {
      if (widget.name().equals(widget.channel())) {
        byChannel.put(widget.channel(), widget);
        Port port = channels.port(widget.channel());
        if (patch.uses().mayRead(widget.channel())) {
          port.onSend(sent -> echo(widget, port, sent));
        }
      }
    }
    for (String channel : List.of(BY_NUMBER, BY_INDEX)) {
      channels.port(channel).onSend(sent -> heard(channel, numberIn(sent)));
    }
  }

  private static double numberIn(Object sent) {
    return sent instanceof Control control ? control.get() : Numerals.leading(((Text) sent).get());
  }

  private void echo(Widget widget, Port port, Object sent) {
    if (channels.isHeld(widget.channel())) {
      return;
    }
    if (sent instanceof Text text && !text.get().equals(port.offeredText())) {
      port.set(text.get());
      port.set(shown(widget, numberIn(sent)));
    } else if (sent instanceof Control control) {
      port.set(shown(widget, control.get()));
    }
    port.refresh();
  }

  private static double shown(Widget widget, double value) {
    return switch (widget.kind()) {
      case BUTTON -> value == 0 ? 0 : value < 0 ? -value : widget.maximum();
      case SLIDER -> Math.max(widget.minimum(), Math.min(widget.maximum(), value));
      default -> value;
    };
  }

  /** Loads a preset, if that is what a channel is for. */
  void heard(String channel, double value) {
    for (int i = 0; i < presets.size(); i++) {
      if (channel.equals(BY_INDEX)
          ? i == (int) value
          : channel.equals(BY_NUMBER) && presets.get(i).number() == (int) value) {
        presets.get(i).values().forEach(this::load);
        return;
      }
    }
  }

  private void load(String channel, String text) {
    Widget widget = byChannel.get(channel);
    if (widget != null && !channels.isHeld(channel)) {
      channels.write(channel, shown(widget, Numerals.leading(text)), text);
    }
  }
}
