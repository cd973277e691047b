package org.notchwork.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Threads that render notes ahead of the rest, over a span of periods in which no note starts or
 * ends. Only notes that touch nothing but themselves and the output can go ahead.
 */
final class Crew {
  /** Below this many frames of notes, waking a thread costs more than it saves. */
  private static final int LEAST_WORK = 8192;

  /** The most frames of notes that are recorded at once, so that they stay in the cache. */
  private static final int MOST_WORK = 1 << 17;

  private static final int SHORTEST_SPAN_FRAMES = 256;

  private final int threads;
  private final Setup setup;
  private final List<Thread> helpers = new ArrayList<>();
  private final List<Note> ahead = new ArrayList<>();
  private final List<Recording> recordings = new ArrayList<>();
  private volatile @Nullable Span span;
  private volatile boolean dismissed;

  Crew(int threads, Setup setup) {
    this.threads = threads;
    this.setup = setup;
  }

  /**
   * Records up to {@code periods} periods of the notes that can go ahead.
   *
   * @return how many periods to go through before asking again, at least 1
   */
  int renderAhead(ActiveNotes active, long firstPeriod, int periods, double[] bus, int position) {
    if (threads == 1 || !chooseNotes(active)) {
      return periods;
    }
    int frames = Math.max(SHORTEST_SPAN_FRAMES, MOST_WORK / ahead.size());
    int length = Math.min(periods, Math.max(1, frames / setup.ksmps()));
    if ((long) length * setup.ksmps() * ahead.size() < LEAST_WORK) {
      return periods;
    }
    for (int i = 0; i < ahead.size(); i++) {
      if (i == recordings.size()) {
        recordings.add(new Recording());
      }
      ahead.get(i).recording = recordings.get(i);
    }
    Span work = new Span(ahead.toArray(new Note[0]), firstPeriod, length, bus, position);
    span = work;
    wakeHelpers(Math.min(threads, ahead.size()) - 1);
    work.help();
    work.awaitAll();
    return length;
  }

  /** Puts the notes back in step, once their recordings have been played. */
  void endSpan() {
    for (int i = 0; i < ahead.size(); i++) {
      ahead.get(i).recording = null;
    }
    ahead.clear();
  }

  void dismiss() {
    dismissed = true;
    for (Thread helper : helpers) {
      LockSupport.unpark(helper);
    }
  }

  private boolean chooseNotes(ActiveNotes active) {
    for (Note note = active.first(); note != null; note = note.next) {
      if (note.reach == Reach.EXCLUSIVE) {
        return false;
      }
      if (note.reach != Reach.SHARED) {
        ahead.add(note);
      }
    }
    return ahead.size() > 1;
  }

  private void wakeHelpers(int wanted) {
    while (helpers.size() < wanted) {
      Thread helper = new Thread(null, this::serve, "notchwork-voices", Performance.STACK_BYTES);
      helper.setDaemon(true);
      helpers.add(helper);
      helper.start();
    }
    for (int i = 0; i < wanted; i++) {
      LockSupport.unpark(helpers.get(i));
    }
  }

  private void serve() {
    while (!dismissed) {
      Span work = span;
      if (work != null) {
        work.help();
      }
      LockSupport.park(this);
    }
  }

  /** One round of work, from which each thread takes notes until none is left. */
  private final class Span {
    private final Note[] notes;
    private final long firstPeriod;
    private final int periods;
    private final double[] bus;
    private final int position;
    private final Thread leader = Thread.currentThread();
    private final AtomicInteger taken = new AtomicInteger();
    private final AtomicInteger finished = new AtomicInteger();
    private volatile @Nullable Error failure;

    Span(Note[] notes, long firstPeriod, int periods, double[] bus, int position) {
      this.notes = notes;
      this.firstPeriod = firstPeriod;
      this.periods = periods;
      this.bus = bus;
      this.position = position;
    }

    void help() {
      for (int i = taken.getAndIncrement(); i < notes.length; i = taken.getAndIncrement()) {
        try {
          record(notes[i]);
        } catch (Cancellation cancelled) {
          continue; // the leader sees it too, before it plays anything back
        } catch (Error error) {
          failure = error;
        } finally {
          if (finished.incrementAndGet() == notes.length) {
            LockSupport.unpark(leader);
          }
        }
      }
    }

    private void record(Note note) {
      Recording recording = Objects.requireNonNull(note.recording);
      int blockLength = setup.ksmps() * setup.channels();
      recording.clear();
      try {
        for (int i = 0; i < periods; i++) {
          note.perform(firstPeriod + i, bus, position + i * blockLength);
          recording.endPeriod();
        }
      } catch (Fault fault) {
        recording.fail(fault);
      }
      recording.rewind();
    }

    void awaitAll() {
      while (finished.get() < notes.length) {
        LockSupport.park(this);
      }
      Error error = failure;
      if (error != null) {
        throw error;
      }
    }
  }
}
