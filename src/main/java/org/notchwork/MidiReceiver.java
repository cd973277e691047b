package org.notchwork;

import java.util.Arrays;
import java.util.Objects;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.Receiver;
import javax.sound.midi.ShortMessage;
import org.notchwork.format.midifile.Message;

/** Passes Java Sound's MIDI messages to an engine. */
final class MidiReceiver implements Receiver {
  private final Engine engine;
  private volatile boolean closed;

  MidiReceiver(Engine engine) {
    this.engine = engine;
  }

  @Override
  public void send(MidiMessage message, long timeStamp) {
    if (closed) {
      throw new IllegalStateException("the receiver is closed");
    }
    int status = Objects.requireNonNull(message, "message").getStatus();
    if (status >= Message.SYSTEM) {
      engine.sendMidi(status, 0, 0);
    } else if (message instanceof ShortMessage brief) {
      engine.sendMidi(status, brief.getData1(), brief.getData2());
    } else {
      byte[] bytes = Arrays.copyOf(message.getMessage(), 3);
      engine.sendMidi(status, bytes[1] & 0xFF, bytes[2] & 0xFF);
    }
  }

  @Override
  public void close() {
    closed = true;
  }
}
