package org.notchwork.engine.midi;

import org.jspecify.annotations.Nullable;
import org.notchwork.engine.context.Commons;
import org.notchwork.engine.instance.LinkedProgram;
import org.notchwork.engine.schedule.Scheduler;
import org.notchwork.format.midifile.Message;
import org.notchwork.format.midifile.Sequence;
import org.notchwork.toolkit.midi.MidiState;

/** Hands the keyboard what is due before each period: the host's messages, then the file's. */
public final class MidiPlayer {
  private final MidiSetup flags;
  private final Commons commons;
  private final Scheduler scheduler;
  private final Inbox inbox = new Inbox();
  private final int[] openingInstruments = new int[Message.CHANNELS];

  /** Made for the first message, since most pieces get none. */
  private @Nullable Keyboard keyboard;

  /** The file, until it has ended. */
  private @Nullable Sequence file;

  private int next;

  public MidiPlayer(MidiSetup flags, Commons commons, Scheduler scheduler, LinkedProgram program) {
    this.flags = flags;
    this.commons = commons;
    this.scheduler = scheduler;
    int lowest = Integer.MAX_VALUE;
    for (LinkedProgram.Definition instrument : program.instruments()) {
      for (int number : instrument.numbers()) {
        lowest = Math.min(lowest, number);
      }
    }
    for (int i = 0; i < openingInstruments.length; i++) {
      openingInstruments[i] = scheduler.instrument(i + 1) == null ? lowest : i + 1;
    }
    if (flags.rawControllers() || flags.pressureRestsAtZero()) {
      commons.get(MidiState.KEY).configure(flags.rawControllers(), flags.pressureRestsAtZero());
    }
    file = flags.file();
    if (file != null) {
      keyboard().setFileTempo(Sequence.OPENING_TEMPO);
    }
  }

  /**
   * From any thread, with no lock or allocation: queues a message for the next period. A system
   * message is ignored.
   *
   * @throws IllegalArgumentException if a byte is out of range
   * @throws IllegalStateException if too many are waiting
   */
  public void send(int status, int first, int second) {
    if (status < Message.NOTE_OFF || status > 0xFF) {
      throw new IllegalArgumentException("a MIDI status is from 128 to 255, not " + status);
    }
    if ((first | second) >>> 7 != 0) {
      throw new IllegalArgumentException(
          "MIDI data bytes are from 0 to 127, not " + first + " and " + second);
    }
    if (status < Message.SYSTEM && !inbox.offer(Message.of(status, first, second))) {
      throw new IllegalStateException(
          "at most " + Inbox.CAPACITY + " MIDI messages may wait for the next block");
    }
  }

  /** Whether the file has ended in an earlier period, and the performance is to stop with it. */
  public boolean hasEndedPerformance() {
    return flags.endsWithFile() && file == null && flags.file() != null;
  }

  /** Plays all that is due before the next period, after the score has had its turn. */
  public void play() {
    if (keyboard != null) {
      keyboard.followPedals();
    }
    // Only those that wait now, so that a flood of them cannot hold the period up.
    for (int waiting = inbox.size(); waiting > 0; waiting--) {
      int message = inbox.poll();
      if (message != 0) {
        keyboard().play(message);
      }
    }
    if (file != null) {
      playFile(file, commons.clock().period());
    }
  }

  private void playFile(Sequence events, long now) {
    boolean onlyTempos = next < events.size();
    for (; next < events.size() && events.period(next) <= now; next++) {
      commons.checkCancelled();
      if (events.isTempo(next)) {
        keyboard().setFileTempo(events.tempo(next));
      } else {
        onlyTempos = false;
        keyboard().play(events.message(next));
      }
    }
    // Quirk: a file whose last period holds only changes of tempo ends a period later.
    if (next == events.size() && events.period(next) <= now && !onlyTempos) {
      file = null;
      keyboard().setFileTempo(0);
    }
  }

  /** How many periods, from the one just played, will pass with no message. */
  public long quietPeriods() {
    if (inbox.size() > 0 || hasEndedPerformance()) {
      return 1;
    }
    return file == null
        ? Long.MAX_VALUE
        : Math.max(1, file.period(next) - commons.clock().period());
  }

  private Keyboard keyboard() {
    if (keyboard == null) {
      keyboard = new Keyboard(flags, commons, scheduler, openingInstruments);
    }
    return keyboard;
  }
}
