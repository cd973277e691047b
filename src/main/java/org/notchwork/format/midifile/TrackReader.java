package org.notchwork.format.midifile;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.notchwork.lang.source.Refusal;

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

  /** A muted track has nowhere to put its messages, and still sets the tempo and the length. */
  TrackReader(Bytes track, @Nullable Timeline messages, Timeline tempos) {
    this.track = track;
    this.messages = messages;
    this.tempos = tempos;
  }

  /** Returns the tick of the track's end mark, or 0 if it has none. */
  long read() {
    while (track.left() > 0) {
      tick += track.quantity();
      if (tick > Timeline.MAX_TICK) {
        throw track.refused("a MIDI track may be at most " + Timeline.MAX_TICK + " ticks long");
      }
      int first = track.next();
      if (first == META) {
        readMeta(track.next(), track.take(track.quantity(), "an event of " + track.part()));
      } else if (first == EXCLUSIVE || first == ESCAPE) {
        track.skip(track.quantity());
      } else {
        readMessage(first);
      }
    }
    return endTick;
  }

  private void readMeta(int type, Bytes data) {
    if (type == TEMPO) {
      int microseconds = (int) data.number(data.left());
      if (microseconds < 1) {
        throw track.damaged(track.part() + " has a tempo whose beats take no time");
      }
      add(tempos, microseconds);
    } else if (type == END_OF_TRACK) {
      if (data.left() + track.left() > 0) {
        throw track.damaged(track.part() + " goes on after its end mark");
      }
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
      throw unexpected(status);
    }
    int count = Message.dataBytes(status);
    runningStatus = count > 0 ? status : runningStatus;
    int one = repeats ? first : count > 0 ? dataByte() : 0;
    int message = Message.of(status, one, count > 1 ? dataByte() : 0);
    if (messages != null) {
      add(messages, message);
    }
  }

  /** A clock tick or the like may come in the middle of a message. */
  private int dataByte() {
    int next = track.next();
    while (next >= FIRST_REAL_TIME && next != META) {
      next = track.next();
    }
    if (next >= Message.VALUES) {
      throw unexpected(next);
    }
    return next;
  }

  private void add(Timeline timeline, int value) {
    if (timeline.size() == Timeline.MAX_SIZE) {
      throw track.refused("a MIDI file may hold at most " + Timeline.MAX_SIZE + " events");
    }
    timeline.add(tick, value);
  }

  private Refusal unexpected(int status) {
    String hex = Integer.toHexString(status).toUpperCase(Locale.ROOT);
    return track.damaged(track.part() + " has a stray status byte, 0x" + hex);
  }
}
