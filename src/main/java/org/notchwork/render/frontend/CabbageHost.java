package org.notchwork.render.frontend;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.notchwork.format.panel.Declaration;
import org.notchwork.format.panel.Numerals;
import org.notchwork.lang.orchestra.Trait;
import org.notchwork.toolkit.channel.Port;
import org.notchwork.toolkit.panelstate.CabbagePanel;
import org.notchwork.unit.Environment;
import org.notchwork.unit.Setup;

/**
 * What Cabbage does for a patch apart from its controls. It fills the reserved channels, here as in
 * a host that plays from 0 in 4/4, and it empties the ident channels into their widgets.
 */
final class CabbageHost {
  private static final double BEATS_PER_MINUTE = 120;
  private static final int PERIODS_PER_LOOK = 128;

  private final PanelChannels channels;
  private final Patch patch;
  private final Setup setup;
  private final CabbagePanel panel;
  private final List<Declaration> listening;
  private final @Nullable Port seconds;
  private final @Nullable Port samples;
  private final @Nullable Port beats;
  private final Port tempo;
  private long periods;
  private double beat;

  CabbageHost(Patch patch, PanelChannels channels, Environment environment) {
    this.patch = patch;
    this.channels = channels;
    setup = environment.setup();
    panel = environment.get(CabbagePanel.KEY);
    List<Declaration> lines = patch.panel().declarations();
    lines.forEach(panel::add);
    listening = lines.stream().filter(line -> !line.text("identChannel").isEmpty()).toList();
    if (!patch.program().has(Trait.READS_WIDGETS)) {
      panel.forgetChanges();
    }
    facts(patch, setup).forEach((channel, value) -> channels.offer(channel, value, ""));
    channels.offer("CSD_PATH", 0, patch.folder());
    tempo = channels.port("HOST_BPM");
    seconds = clock("TIME_IN_SECONDS");
    samples = clock("TIME_IN_SAMPLES");
    beats = clock("HOST_PPQ_POS");
  }

  /** The reserved channels that never change, unless a widget has the name. */
  static Map<String, Double> facts(Patch patch, Setup setup) {
    Map<String, Double> facts = new LinkedHashMap<>();
    facts.put("HOST_BPM", BEATS_PER_MINUTE);
    facts.put("TIME_SIG_NUM", 4.0);
    facts.put("TIME_SIG_DENOM", 4.0);
    facts.put("IS_PLAYING", 1.0);
    facts.put("IS_A_PLUGIN", 1.0);
    facts.put("PRESET_STATE", -1.0);
    facts.put("HOST_BUFFER_SIZE", (double) setup.ksmps());
    for (Declaration line : patch.panel().declarations()) {
      if (line.type().equals("form")) {
        facts.put("SCREEN_WIDTH", Numerals.leading(line.text("width")));
        facts.put("SCREEN_HEIGHT", Numerals.leading(line.text("height")));
      }
    }
    patch.panel().widgets().forEach(widget -> facts.remove(widget.channel()));
    return facts;
  }

  private @Nullable Port clock(String channel) {
    return patch.uses().mentions(channel) ? channels.port(channel) : null;
  }

  void afterPeriod() {
    periods++;
    beat += tempo.number() / 60 / setup.controlRate();
    show(samples, (double) periods * setup.ksmps());
    show(seconds, periods / setup.controlRate());
    show(beats, beat);
    if (periods % PERIODS_PER_LOOK == 0) {
      for (int i = 0; i < listening.size(); i++) {
        takeMessage(listening.get(i));
      }
    }
  }

  private static void show(@Nullable Port port, double value) {
    if (port != null) {
      port.set(value);
      port.refresh();
    }
  }

  /** As in Cabbage, a value in a message redraws its widget and leaves the channel alone. */
  private void takeMessage(Declaration widget) {
    Port port = channels.find(widget.text("identchannel"));
    if (port != null && port.holdsText() && !port.text().isEmpty()) {
      String channel = widget.text("channel");
      if (panel.keepsChangesOf(channel)) {
        panel.change(channel, old -> old.with(port.text()));
      }
      port.set("");
      port.refresh();
    }
  }
}
