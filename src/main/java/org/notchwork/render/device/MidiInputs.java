package org.notchwork.render.device;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Receiver;
import javax.sound.midi.Sequencer;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.SysexMessage;

/** Open MIDI input devices. They are named by a number, by part of a name, or "a" for all. */
public final class MidiInputs implements Closeable {
  /** Takes channel messages, on a device's own thread. */
  public interface Listener {
    void message(int status, int data1, int data2);
  }

  private final List<MidiDevice> opened = new ArrayList<>();

  /** Throws an IOException that says why, if no such device can be opened. */
  public MidiInputs(String name, Listener listener) throws IOException {
    List<MidiDevice> devices = devices();
    boolean isNumber = name.matches("\\d+");
    for (int i = 0; i < devices.size(); i++) {
      MidiDevice device = devices.get(i);
      if (name.equals("a")
          || (isNumber
              ? name.equals(Integer.toString(i))
              : device.getDeviceInfo().getName().contains(name))) {
        open(device, listener);
      }
    }
    if (opened.isEmpty()) {
      throw new IOException(
          "there is no MIDI input device '"
              + name
              + "'"
              + (devices.isEmpty() ? "" : "; there are:\n  " + String.join("\n  ", list())));
    }
  }

  private void open(MidiDevice device, Listener listener) throws IOException {
    try {
      device.open();
      opened.add(device);
      device.getTransmitter().setReceiver(new Forwarder(listener));
    } catch (MidiUnavailableException e) {
      close();
      throw new IOException(
          "the MIDI device "
              + device.getDeviceInfo().getName()
              + " cannot be opened: "
              + e.getMessage(),
          e);
    }
  }

  /** One line for each, with the flag that chooses it. */
  public static List<String> list() {
    List<String> lines = new ArrayList<>();
    for (MidiDevice device : devices()) {
      lines.add(
          "-M"
              + lines.size()
              + "  "
              + device.getDeviceInfo().getName()
              + " ("
              + device.getDeviceInfo().getDescription()
              + ")");
    }
    return lines;
  }

  private static List<MidiDevice> devices() {
    List<MidiDevice> devices = new ArrayList<>();
    try {
      for (MidiDevice.Info info : MidiSystem.getMidiDeviceInfo()) {
        MidiDevice device = MidiSystem.getMidiDevice(info);
        if (device.getMaxTransmitters() != 0 && !(device instanceof Sequencer)) {
          devices.add(device);
        }
      }
    } catch (MidiUnavailableException | UnsatisfiedLinkError e) {
      // Those that were found until then can still be used.
    }
    return devices;
  }

  @Override
  public void close() {
    opened.forEach(MidiDevice::close);
  }

  private record Forwarder(Listener listener) implements Receiver {
    @Override
    public void send(MidiMessage message, long time) {
      if (message instanceof ShortMessage brief
          && brief.getStatus() < SysexMessage.SYSTEM_EXCLUSIVE) {
        listener.message(brief.getStatus(), brief.getData1(), brief.getData2());
      }
    }

    @Override
    public void close() {}
  }
}
