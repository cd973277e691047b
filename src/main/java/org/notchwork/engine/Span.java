package org.notchwork.engine;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A row of periods in which no note starts or ends, and the notes that are rendered ahead in it.
 *
 * <p>Those are the first in Csound's order, as far as they touch nothing but themselves, the output
 * and sends. Each renders a chunk of periods at a time, after the notes before it, so every sum is
 * made in the same order by any number of threads.
 */
final class Span {
  /** A chunk's output stays in the processor's first cache. */
  private static final int MOST_CHUNK_FRAMES = 1024;

  private static final int LEAST_CHUNK_FRAMES = 128;
  private static final int CHUNKS_WANTED = 16;

  /** Below this many frames of notes, waking a thread costs more than it saves. */
  private static final int LEAST_SHARED_WORK = 16384;

  private final Setup setup;
  private final Crew crew;
  private final List<Note> ahead = new ArrayList<>();
  private final List<Send> sends = new ArrayList<>();
  private double[] bus = {};
  private int position;
  private long firstPeriod;
  private int periods;
  private int chunkPeriods;
  private int periodsReady;
  private int localKsmps;
  private @Nullable Wavefront wavefront;

  Span(Setup setup, Crew crew) {
    this.setup = setup;
    this.crew = crew;
  }

  /** Begins a span, whose blocks go to {@code target} from a position on. */
  void begin(ActiveNotes active, long first, int count, double[] target, int at) {
    ahead.clear();
    sends.clear();
    wavefront = null;
    bus = target;
    position = at;
    firstPeriod = first;
    periods = count;
    periodsReady = 0;
    localKsmps = setup.ksmps();
    long frames = (long) count * setup.ksmps();
    long chunkFrames =
        Math.max(LEAST_CHUNK_FRAMES, Math.min(MOST_CHUNK_FRAMES, frames / CHUNKS_WANTED));
    chunkPeriods = (int) Math.max(1, chunkFrames / setup.ksmps());
    int sounding = chooseNotes(active);
    for (int i = 0; i < sends.size(); i++) {
      sends.get(i).makeRoom(count);
    }
    if (crew.size() > 1
        && sounding > 1
        && count > chunkPeriods
        && frames * ahead.size() >= LEAST_SHARED_WORK) {
      wavefront = new Wavefront(this, ahead.size(), (count - 1) / chunkPeriods + 1);
      crew.start(wavefront);
    }
  }

  /** Returns how many notes are sounding. */
  private int chooseNotes(ActiveNotes active) {
    int sounding = 0;
    for (Note note = active.first(); note != null; note = note.next, sounding++) {
      if (note.reach == Reach.EXCLUSIVE) {
        return 0;
      }
    }
    for (Note note = active.first(); note != null && note.reach != Reach.SHARED; note = note.next) {
      ahead.add(note);
      localKsmps = note.ksmps() == setup.ksmps() ? localKsmps : note.ksmps();
      for (Send send : note.sends) {
        if (!sends.contains(send)) {
          sends.add(send);
        }
      }
    }
    return sounding;
  }

  /** The first of the notes that are performed period by period. */
  @Nullable Note firstInStep(ActiveNotes active) {
    return ahead.isEmpty() ? active.first() : ahead.get(ahead.size() - 1).next;
  }

  /** The last ksmps of its own that a note ahead has, or else the global one. */
  int localKsmps() {
    return localKsmps;
  }

  /** Returns once the notes ahead have added a period, counted from 0, to the output and sends. */
  void reach(int period) {
    if (period == periodsReady) {
      if (wavefront == null) {
        render(0, ahead.size(), period / chunkPeriods);
      } else {
        wavefront.complete(period / chunkPeriods);
      }
      periodsReady += chunkPeriods;
    }
    for (int i = 0; i < sends.size(); i++) {
      sends.get(i).deliver(period);
    }
  }

  /** Renders one chunk of some notes in a row. Any thread may call this. */
  void render(int fromNote, int toNote, int chunk) {
    int end = Math.min(periods, (chunk + 1) * chunkPeriods);
    for (int i = fromNote; i < toNote; i++) {
      Note note = ahead.get(i);
      try {
        if (note.fault == null) {
          render(note, chunk * chunkPeriods, end);
        }
      } catch (Fault fault) {
        note.fault = fault;
      }
      note.periodOfSpan = Note.IN_STEP;
    }
  }

  private void render(Note note, int from, int to) {
    int blockLength = setup.ksmps() * setup.channels();
    for (int period = from; period < to; period++) {
      note.periodOfSpan = period;
      note.perform(firstPeriod + period, bus, position + period * blockLength);
    }
  }

  /** Reports, on the engine's own thread, what went wrong in the notes ahead. */
  void end(Voices voices, Reporter reporter) {
    for (int i = 0; i < ahead.size(); i++) {
      Note note = ahead.get(i);
      while (!note.warnings.isEmpty()) {
        reporter.report(note.warnings.remove(0));
      }
      Fault fault = note.fault;
      if (fault != null) {
        note.fault = null;
        voices.abort(note, fault);
      }
    }
  }
}
