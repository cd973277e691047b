package org.notchwork.engine.parallel;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.notchwork.engine.instance.Lanes;
import org.notchwork.engine.instance.Planes;
import org.notchwork.engine.instance.Send;
import org.notchwork.engine.instance.Voice;
import org.notchwork.engine.schedule.ScheduledNote;
import org.notchwork.engine.schedule.Scheduler;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Setup;

/**
 * A row of periods in which no note starts or ends, and the notes that are rendered ahead in it.
 *
 * <p>Each renders a chunk of periods at a time, after the notes before it, so every sum is made in
 * the same order by any number of threads.
 */
public final class Span implements AutoCloseable {
  /** Long enough to make little of each call, and short enough to stay in cache. */
  private static final int MOST_CHUNK_FRAMES = 2048;

  private static final int LEAST_CHUNK_FRAMES = 128;
  private static final int CHUNKS_WANTED = 12;

  /** Below this many frames of notes, waking a thread costs more than it saves. */
  private static final int LEAST_SHARED_WORK = 16384;

  private final Setup setup;
  private final Scheduler scheduler;
  private final Crew crew;
  private final Lanes lanes;
  private final NotesAhead ahead;

  /** What ended each note ahead, if anything did. */
  private @Nullable Fault[] faults = {};

  private double[] bus = {};
  private int position;
  private long firstPeriod;
  private int periods;
  private int chunkPeriods;
  private int periodsReady;
  private Planes[] planes = {};
  private boolean inPlanes;
  private int localKsmps;
  private boolean stripsAllowed;
  private @Nullable Wavefront wavefront;

  public Span(Setup setup, Scheduler scheduler, int threads) {
    this.setup = setup;
    this.scheduler = scheduler;
    ahead = new NotesAhead(scheduler);
    lanes = new Lanes(MOST_CHUNK_FRAMES, setup.ksmps());
    crew = new Crew(threads, lanes);
  }

  public void allowStrips(boolean allowed) {
    stripsAllowed = allowed && !setup.sampleAccurate();
  }

  /** Begins a span, whose blocks go to {@code target} from a position on. */
  public void begin(long first, int count, double[] target, int at) {
    ahead.choose(count);
    wavefront = null;
    bus = target;
    position = at;
    firstPeriod = first;
    periods = count;
    periodsReady = 0;
    localKsmps = setup.ksmps();
    for (int i = 0; i < ahead.size(); i++) {
      int own = ahead.get(i).voice().ksmps();
      localKsmps = own == setup.ksmps() ? localKsmps : own;
    }
    long frames = (long) count * setup.ksmps();

    // The chunks do not depend on the number of threads, so that no bit of the sound can.
    boolean shared = ahead.canBeShared() && frames * ahead.size() >= LEAST_SHARED_WORK;
    long chunkFrames =
        Math.max(
            LEAST_CHUNK_FRAMES,
            Math.min(MOST_CHUNK_FRAMES, shared ? frames / CHUNKS_WANTED : frames));
    chunkPeriods = (int) Math.max(1, chunkFrames / setup.ksmps());
    if (faults.length < ahead.size()) {
      faults = new Fault[2 * ahead.size()];
    }

    boolean helped = shared && crew.size() > 1 && count > chunkPeriods;
    inPlanes = stripsAllowed && ahead.size() > 0 && chunkPeriods > 1;
    int chunks = (count - 1) / chunkPeriods + 1;
    if (inPlanes) {
      makePlanes(helped ? chunks : 1);
    }
    if (helped) {
      wavefront = new Wavefront(this, ahead.size(), chunks);
      crew.start(wavefront);
    }
  }

  private void makePlanes(int chunks) {
    planes = planes.length < chunks ? Arrays.copyOf(planes, chunks) : planes;
    int frames = chunkPeriods * setup.ksmps();
    for (int i = 0; i < chunks; i++) {
      if (planes[i] == null || planes[i].frames() < frames) {
        planes[i] =
            new Planes(setup.channels(), Math.min(MOST_CHUNK_FRAMES, 2 * frames), setup.ksmps());
      }
    }
  }

  /** One thread alone finishes each chunk before the next, so it needs only one. */
  private Planes planesOf(int chunk) {
    return planes[wavefront == null ? 0 : chunk];
  }

  /** The first of the notes that are performed period by period. */
  public @Nullable ScheduledNote firstInStep() {
    return ahead.firstInStep();
  }

  /** The last ksmps of its own that a note ahead has, or else the global one. */
  public int localKsmps() {
    return localKsmps;
  }

  /** Returns once the notes ahead have added a period, counted from 0, to the output and sends. */
  public void reach(int period) {
    if (period == periodsReady) {
      if (wavefront == null) {
        render(0, ahead.size(), period / chunkPeriods, lanes);
      } else {
        wavefront.complete(period / chunkPeriods, lanes);
      }
      if (inPlanes) {
        planesOf(period / chunkPeriods)
            .moveTo(
                bus,
                position + period * setup.ksmps() * setup.channels(),
                Math.min(chunkPeriods, periods - period));
      }
      periodsReady += chunkPeriods;
    }
    ahead.deliver(period);
  }

  /** As {@link #reach} for every period. */
  public void reachEnd() {
    for (int period = 0; period < periods; period += ahead.hasSends() ? 1 : chunkPeriods) {
      reach(period);
    }
  }

  /** Renders one chunk of some notes in a row. Any thread may call this. */
  void render(int fromNote, int toNote, int chunk, Lanes room) {
    int end = Math.min(periods, (chunk + 1) * chunkPeriods);
    for (int i = fromNote; i < toNote; i++) {
      try {
        Voice voice = ahead.get(i).voice();
        if (faults[i] == null && inPlanes) {
          voice.performAhead(firstPeriod, chunk * chunkPeriods, end, planesOf(chunk), room);
        } else if (faults[i] == null) {
          voice.performAhead(firstPeriod, chunk * chunkPeriods, end, bus, position);
        }
      } catch (Fault fault) {
        faults[i] = fault;
      }
    }
  }

  /** Reports, on the engine's own thread, what went wrong in the notes ahead. */
  public void end() {
    for (int i = 0; i < ahead.size(); i++) {
      ScheduledNote note = ahead.get(i);
      note.voice().reportWarnings();
      Fault fault = faults[i];
      if (fault != null) {
        faults[i] = null;
        deliverRest(note.voice().returns());
        scheduler.abort(note, fault);
      }
    }
  }

  private void deliverRest(Send[] orphaned) {
    for (Send send : orphaned) {
      for (int period = 0; period < periods; period++) {
        send.deliver(period);
      }
    }
  }

  /** Lets the threads go. */
  @Override
  public void close() {
    crew.dismiss();
  }
}
