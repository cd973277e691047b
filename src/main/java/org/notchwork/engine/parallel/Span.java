package org.notchwork.engine.parallel;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.notchwork.dsp.jit.OutOfLine;
import org.notchwork.engine.instance.ChunkOutput;
import org.notchwork.engine.instance.Lanes;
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

  /** The rows of all global signals together, unless that leaves very few chunks. */
  private static final int MOST_BUS_SAMPLES = 1 << 18;

  /** A shorter span costs more to arrange than it saves. */
  private static final int LEAST_PERIODS = 8;

  private final Setup setup;
  private final Scheduler scheduler;
  private final Crew crew;
  private final Lanes lanes;
  private final NotesAhead notes;
  private final Leads leads;

  /** What ended each note, if anything did. */
  private @Nullable Fault[] faults = {};

  private double[] bus = {};
  private int position;
  private long firstPeriod;
  private int periods;
  private int chunkPeriods;
  private int periodsReady;
  private ChunkOutput[] outputs = {};
  private int localKsmps;
  private @Nullable Wavefront wavefront;

  public Span(Setup setup, Scheduler scheduler, int threads) {
    this.setup = setup;
    this.scheduler = scheduler;
    notes = new NotesAhead(scheduler);
    leads = new Leads(scheduler, notes);
    lanes = new Lanes(Math.max(MOST_CHUNK_FRAMES, setup.ksmps()), setup.ksmps());
    crew = new Crew(threads, lanes);
  }

  /** Whether a span of so many periods is worth rendering ahead. */
  public boolean isWorthwhile(long count) {
    return count >= LEAST_PERIODS || count * setup.ksmps() >= MOST_CHUNK_FRAMES / 2;
  }

  /**
   * Chooses the notes that go ahead. Returns the most periods that the span may then have, or 0 if
   * all must stay in step.
   */
  public int choose(int wanted, boolean attended) {
    notes.choose(attended);
    for (int i = 0; i < notes.size(); i++) {
      notes.voice(i).chooseStrips(notes.led().get(i));
    }
    int frames =
        Math.max(4 * MOST_CHUNK_FRAMES, MOST_BUS_SAMPLES / Math.max(1, notes.buses().size()));
    int most = Math.min(wanted, Math.max(1, frames / setup.ksmps()));
    return notes.size() == 0 && notes.sounding() > 0 ? 0 : leads.begin(most);
  }

  public Obstacle obstacle() {
    return notes.obstacle();
  }

  public boolean hasLeads() {
    return leads.exist();
  }

  public boolean leadsTakeInput() {
    return leads.exist() && notes.leadsTakeInput();
  }

  /** Performs a period of the leads, and returns whether the span may go on. */
  public boolean lead(long globalPeriod, int period) {
    return leads.perform(globalPeriod, period);
  }

  /** After the leads: begins the rest, whose blocks go to {@code target} from a position on. */
  public void begin(long first, int count, double[] target, int at) {
    wavefront = null;
    bus = target;
    position = at;
    firstPeriod = first;
    periods = count;
    periodsReady = 0;
    localKsmps = setup.ksmps();
    for (int i = 0; i < notes.sounding(); i++) {
      int own = notes.voice(i).ksmps();
      localKsmps = own == setup.ksmps() ? localKsmps : own;
    }
    for (int i = 0; i < notes.buses().size(); i++) {
      notes.buses().get(i).begin(count);
    }
    long frames = (long) count * setup.ksmps();
    // The chunks do not depend on the number of threads, so that no bit of the sound can.
    boolean shared = notes.sounding() > 1 && frames * notes.size() >= LEAST_SHARED_WORK;
    long chunkFrames =
        Math.max(
            LEAST_CHUNK_FRAMES,
            Math.min(MOST_CHUNK_FRAMES, shared ? frames / CHUNKS_WANTED : frames));
    chunkPeriods = (int) Math.max(1, chunkFrames / setup.ksmps());
    if (faults.length < notes.sounding()) {
      faults = new Fault[2 * notes.sounding()];
    }
    boolean helped = shared && crew.size() > 1 && count > chunkPeriods;
    int chunks = (count - 1) / chunkPeriods + 1;
    makeOutputs(helped ? chunks : 1);
    if (helped) {
      wavefront = new Wavefront(this, notes.size(), chunks);
      crew.start(wavefront);
    }
  }

  private void makeOutputs(int chunks) {
    outputs = outputs.length < chunks ? Arrays.copyOf(outputs, chunks) : outputs;
    int frames = chunkPeriods * setup.ksmps();
    for (int i = 0; i < chunks; i++) {
      if (outputs[i] == null || outputs[i].frames() < frames) {
        int room = Math.max(frames, Math.min(MOST_CHUNK_FRAMES, 2 * frames));
        outputs[i] = new ChunkOutput(setup.channels(), room, setup.ksmps());
      }
    }
  }

  /** One thread alone finishes each chunk before the next, so it needs only one. */
  private ChunkOutput outputOf(int chunk) {
    return outputs[wavefront == null ? 0 : chunk];
  }

  /** Whether {@link #finish} is all that it takes, with no {@link #finishPeriod}. */
  public boolean isAllAhead() {
    return notes.size() == notes.sounding() && localKsmps == setup.ksmps();
  }

  /** The last ksmps of its own that a note has, or else the global one. */
  public int localKsmps() {
    return localKsmps;
  }

  /** Completes a period, counted from 0: waits for the notes ahead, and performs the others. */
  public void finishPeriod(int period) {
    if (period == periodsReady) {
      finishChunk();
    }
    for (int i = 0; i < notes.buses().size(); i++) {
      notes.buses().get(i).deliver(period);
    }
    int block = position + period * setup.ksmps() * setup.channels();
    for (int i = notes.size(); i < notes.sounding(); i++) {
      try {
        if (faults[i] == null) {
          notes.voice(i).performInSpan(firstPeriod, period, bus, block);
        }
      } catch (Fault fault) {
        faults[i] = fault;
        scheduler.abort(notes.get(i), fault);
      }
    }
  }

  /** Completes every period. */
  public void finish() {
    while (periodsReady < periods) {
      finishChunk();
    }
    for (int i = 0; i < notes.buses().size(); i++) {
      notes.buses().get(i).deliver(periods - 1);
    }
  }

  private void finishChunk() {
    int chunk = periodsReady / chunkPeriods;
    if (wavefront == null) {
      render(0, notes.size(), chunk, lanes);
    } else {
      wavefront.complete(chunk, lanes);
    }
    int block = position + periodsReady * setup.ksmps() * setup.channels();
    outputOf(chunk).moveTo(bus, block, Math.min(chunkPeriods, periods - periodsReady));
    periodsReady += chunkPeriods;
  }

  /** Renders one chunk of some notes in a row. Any thread may call this. */
  @OutOfLine
  void render(int fromNote, int toNote, int chunk, Lanes room) {
    int end = Math.min(periods, (chunk + 1) * chunkPeriods);
    for (int i = fromNote; i < toNote; i++) {
      try {
        if (faults[i] == null) {
          notes
              .voice(i)
              .performAhead(firstPeriod, chunk * chunkPeriods, end, outputOf(chunk), room);
        }
      } catch (Fault fault) {
        faults[i] = fault;
      }
    }
  }

  /** Reports, on the engine's own thread, what went wrong in the notes ahead. */
  public void end() {
    for (int i = 0; i < notes.sounding(); i++) {
      ScheduledNote note = notes.get(i);
      note.voice().endSpan();
      Fault fault = faults[i];
      faults[i] = null;
      if (fault != null && i < notes.size()) {
        scheduler.abort(note, fault);
      }
    }
  }

  /** Lets the threads go. */
  @Override
  public void close() {
    crew.dismiss();
  }
}
