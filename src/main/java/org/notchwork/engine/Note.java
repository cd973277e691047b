package org.notchwork.engine;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.notchwork.score.ScoreEvent;
import org.notchwork.source.Problem;

/** An instance of an instrument. When one note has ended, a later one reuses the object. */
public final class Note extends Instance {
  static final int IN_STEP = -1;
  private static final double HELD = -1;

  final Instrument instrument;
  private final int channels;
  final Send[] sends;
  Reach reach;

  // The scheduler's record of the present note.
  int number;
  boolean active;
  boolean tied;
  boolean releasing;
  boolean silenced;
  double endTime;
  double endBeat;
  long endRank;
  double firstP1;
  long startRank;
  @Nullable Note previous;
  @Nullable Note next;

  // Samples left out of the first and the last block of a sample-accurate note.
  int lateStart;
  int earlyEnd;

  // Where the output goes, and how far shorter local blocks have come into the global one.
  double[] bus = {};
  int busPosition;
  int blockOffset;

  // While the note is rendered ahead of the others: how far, and what waits to be reported.
  int periodOfSpan = IN_STEP;
  final List<Problem> warnings = new ArrayList<>();
  @Nullable Fault fault;

  private @Nullable ScoreEvent event;

  Note(Environment environment, Instrument instrument) {
    super(environment, instrument.blueprint());
    this.instrument = instrument;
    this.channels = environment.setup().channels();
    Blueprint.Parts parts = build();
    this.sends = parts.sends();
    this.reach = parts.reach();
  }

  @Override
  public Note note() {
    return this;
  }

  /** The instrument's number, without p1's fraction; 0 for the code outside instruments. */
  public int number() {
    return number;
  }

  /** The event that started the note; null for the code outside instruments. */
  public @Nullable ScoreEvent event() {
    return event;
  }

  /** Any p-field of the event, also one that the code does not name; 0 past the last. */
  public double eventField(int field) {
    if (event == null || field < 1 || field > event.count()) {
      return 0;
    }
    return field == 1 ? pField(1).get() : fieldOf(event, field);
  }

  /** Whether the note has no end yet. */
  public boolean isHeld() {
    return endTime < 0;
  }

  /** Takes the note's end away. Only the init pass may do that. */
  public void hold() {
    endTime = HELD;
    endBeat = HELD;
  }

  /** The sample of the first block at which a sample-accurate note starts. */
  public int lateStart() {
    return lateStart;
  }

  void widenReach(Reach other) {
    reach = reach.wider(other);
  }

  @Nullable String textField(int field) {
    return event == null || field > event.count() ? null : event.text(field);
  }

  void load(ScoreEvent source, double p1) {
    event = source;
    pFields[1].set(p1);
    for (int field = 2; field < pFields.length; field++) {
      pFields[field].set(field <= source.count() ? fieldOf(source, field) : 0);
    }
  }

  private static double fieldOf(ScoreEvent source, int field) {
    return source.text(field) == null ? source.number(field) : textMark(field);
  }

  /** Performs one global control period into the block of {@code target} at {@code position}. */
  void perform(long globalPeriod, double[] target, int position) {
    if (silenced) {
      return;
    }
    if (bus != target) {
      bus = target; // not every time, since storing a reference costs a GC barrier
    }
    busPosition = position;
    int from = lateStart;
    int to = setup().ksmps() - (earlyEnd > 0 && endsIn(globalPeriod) ? earlyEnd : 0);
    if (ksmps() == setup().ksmps()) {
      period = globalPeriod;
      performancePass(from, Math.max(from, to));
    } else {
      performInParts(globalPeriod, from, to);
    }
    lateStart = 0;
  }

  private boolean endsIn(long globalPeriod) {
    return endTime > 0 && (globalPeriod + 1.0) * setup().ksmps() / sampleRate() > endTime;
  }

  /** Csound keeps the note's edges in every part, and counts its start in frames, not in parts. */
  private void performInParts(long globalPeriod, int from, int to) {
    int local = ksmps();
    int global = setup().ksmps();
    int first = from % local;
    int last = Math.max(first, local - (global - to) % local);
    period = (globalPeriod - 1) * global / local;
    try {
      for (int frame = from / local; frame < to; frame += local) {
        period++;
        performancePass(first, last);
        advance(local);
      }
    } finally {
      blockOffset = 0;
    }
  }

  /** Moves the output and input on by some frames, or back. */
  void advance(int frames) {
    blockOffset += frames;
    busPosition += frames * channels;
  }
}
