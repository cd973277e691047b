package org.notchwork.toolkit.midi;

import org.jspecify.annotations.Nullable;
import org.notchwork.format.midifile.Message;
import org.notchwork.unit.Environment;
import org.notchwork.unit.Note;

/**
 * The MIDI channels of a performance, its latest messages, and how its file stands.
 *
 * <p>Only messages and init passes change it, and both come between spans. So opcodes may hold it
 * {@link Call#readOnly}, and their notes still render in parallel.
 */
public final class MidiState {
  public static final Environment.Key<MidiState> KEY =
      new Environment.Key<>(environment -> new MidiState());

  /** A reader that falls this far behind loses that many messages. */
  private static final int LOG_LENGTH = 1024;

  private final MidiChannel[] channels = new MidiChannel[Message.CHANNELS];
  private final int[] log = new int[LOG_LENGTH];
  private int logEnd;
  private double fileTempo;

  private MidiState() {
    configure(false, false);
  }

  /**
   * Before any opcode has been made.
   *
   * @param raw whether controllers are only kept, with no meaning such as the pedal's
   * @param pressureRestsAtZero or else at its highest
   */
  public void configure(boolean raw, boolean pressureRestsAtZero) {
    for (int i = 0; i < channels.length; i++) {
      channels[i] = new MidiChannel(raw, pressureRestsAtZero ? 0 : 127);
    }
  }

  /** Counted from 0. */
  public MidiChannel channel(int index) {
    return channels[index];
  }

  /** The channel of a note that a key started; null for any other. */
  public @Nullable MidiChannel channelOf(Note note) {
    return note.isKeyed() ? channels[note.keystroke().channel()] : null;
  }

  public void log(int message) {
    log[logEnd] = message;
    logEnd = after(logEnd);
  }

  /** The place in the log of the next message to come. */
  public int logEnd() {
    return logEnd;
  }

  public int logged(int place) {
    return log[place];
  }

  public static int after(int place) {
    return (place + 1) % LOG_LENGTH;
  }

  /** In beats per minute; 0 while no file is playing. */
  public double fileTempo() {
    return fileTempo;
  }

  public void setFileTempo(double tempo) {
    fileTempo = tempo;
  }
}
