package org.notchwork.format.midifile;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads one track's messages and tempos. System-exclusive data and other notes are passed over. */
final class TrackReader {
  private static final int EXCLUSIVE = 0xF0;
  private static final int ESCAPE = 0xF7;
  private static final int FIRST_REAL_TIME = 0xF8;
  private static final int META = 0xFF;
  private static final int END_OF_TRACK = 0x2F;
  private static final int TEMPO = 0x51;

  private final Bytes track;
  private final @Nullable Timeline messages;
  private final Timeline tempos;
  private long tick;
  private long endTick;
  private int runningStatus;
  private boolean ended;

  /** A muted track has nowhere to put its messages, and still sets the tempo and the length. */
  TrackReader(Bytes track, @Nullable Timeline messages, Timeline tempos) {
    this.track = track;
    this.messages = messages;
    this.tempos = tempos;
  }

  /** Reads up to the end mark or any damage. Returns the mark's tick, or 0 if there is none. */
  long read() {
    try {
      readEvents();
    } catch (Bytes.Damage damage) {
      track.warn(damage, "what came before is played");
      track.skip(track.left());
    }
    return endTick;
  }

  private void readEvents() {
    while (track.left() > 0 && !ended) {
      tick += track.quantity();
      if (tick > Timeline.MAX_TICK) {
        throw track.refused("a MIDI track may be at most " + Timeline.MAX_TICK + " ticks long");
      }
      int first = track.next();
      if (first == META) {
        readMeta(track.next());
      } else if (first == EXCLUSIVE || first == ESCAPE) {
        track.skip(track.quantity());
      } else {
        readMessage(first);
      }
    }
  }

  private void readMeta(int type) {
    Bytes data =
        track.take(
            type == END_OF_TRACK && track.left() == 0 ? 0 : track.quantity(),
            "an event of " + track.part());
    if (type == TEMPO) {
      int microseconds = (int) data.number(data.left());
      if (microseconds < 1) {
        track.warn(track.part() + " has a tempo whose beats take no time", "it is left out");
      } else {
        add(tempos, microseconds);
      }
    } else if (type == END_OF_TRACK) {
      ended = true;
      endTick = tick;
    }
  }

  private void readMessage(int first) {
    boolean repeats = first < Message.VALUES;
    int status = repeats ? runningStatus : first;
    if (status == 0) {
      throw track.damaged(track.part() + " has data before any status byte");
    }
    if (status == 0xF4 || status == 0xF5 || status == 0xF9 || status == 0xFD) {
      track.warn(track.part() + " has a stray status byte, " + hex(status), "it is left out");
      return;
    }
    int count = Message.dataBytes(status);
    runningStatus = count > 0 ? status : runningStatus;
    int one = repeats ? first : count > 0 ? dataByte() : 0;
    int two = count > 1 ? dataByte() : 0;
    // The first byte mostly says which key or controller is meant, and the second only how much.
    if (one >= Message.VALUES || two >= Message.VALUES) {
      track.warn(
          track.part() + " has a value above 127, " + hex(Math.max(one, two)),
          one >= Message.VALUES ? "that message is left out" : "it counts as 127");
    }
    if (messages != null && one < Message.VALUES) {
      add(messages, Message.of(status, one, Math.min(two, Message.VALUES - 1)));
    }
  }

  /** A clock tick or the like may come in the middle of a message. */
  private int dataByte() {
    int next = track.next();
    while (next >= FIRST_REAL_TIME && next != META) {
      next = track.next();
    }

    return next;
  }

  private void add(Timeline timeline, int value) {
    if (timeline.size() == Timeline.MAX_SIZE) {
      throw track.refused("a MIDI file may hold at most " + Timeline.MAX_SIZE + " events");
    }
    timeline.add(tick, value);
  }

  private static String hex(int value) {
    return "0x" + Integer.toHexString(value).toUpperCase(Locale.ROOT);
  }
}
