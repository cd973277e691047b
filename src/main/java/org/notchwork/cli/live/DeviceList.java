package org.notchwork.cli.live;

import java.util.List;
import org.notchwork.cli.console.Terminal;
import org.notchwork.render.device.MidiInputs;
import org.notchwork.render.device.SoundCards;
import org.notchwork.render.options.Given;

/** Answers --devices and --midi-devices. */
public final class DeviceList {
  private DeviceList() {}

  public static void show(Given flag, Terminal terminal) {
    boolean audio = flag.name().equals("--devices");
    if (audio && !flag.text().equals("in")) {
      show("audio outputs", SoundCards.OUTPUTS.list(), terminal);
    }
    if (audio && !flag.text().equals("out")) {
      show("audio inputs", SoundCards.INPUTS.list(), terminal);
    }
    if (flag.text().isEmpty() || (!audio && flag.text().equals("in"))) {
      show("MIDI inputs", MidiInputs.list(), terminal);
    }
  }

  private static void show(String title, List<String> devices, Terminal terminal) {
    terminal.result(
        title + (devices.isEmpty() ? ": none" : ":\n  " + String.join("\n  ", devices)));
  }
}
