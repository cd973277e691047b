package org.notchwork.engine.instance;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.notchwork.dsp.jit.OutOfLine;
import org.notchwork.engine.context.Reporter;
import org.notchwork.lang.score.ScoreEvent;
import org.notchwork.lang.source.Position;
import org.notchwork.lang.source.Problem;
import org.notchwork.lang.source.Refusal;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Note;
import org.notchwork.unit.Site;

/** An instance of an instrument: it performs whichever period it is told to, into a given block. */
public final class Voice extends Activation {
  private static final double[] NO_BLOCKS = {};

  private final Note note;
  private final List<Problem> heldBack = new ArrayList<>();
  private double @Nullable [] presets;
  private boolean silenced;

  /** Most faults come in a note's first period, which is therefore a strip of its own. */
  private boolean fresh;

  // For the present span.
  private @Nullable StripCode chosenStrips;
  private @Nullable Interruption interruption;
  private long firstPeriodOfSpan;
  private boolean leading;
  private int turnedOffAt;

  // Samples left out of the first and the last block of a sample-accurate note.
  private int lateStart;
  private int earlyEnd;

  public Voice(Stage stage, Blueprint blueprint, Note note) {
    super(stage, blueprint);
    this.note = note;
    build();
  }

  @Override
  public Note note() {
    return note;
  }

  @Override
  public Voice voice() {
    return this;
  }

  /** Begins a new note, after some periods of the performance. A tied note does not do this. */
  public void begin(long periodsBegun) {
    setRate(setup().ksmps(), setup().controlRate());
    setPeriod(periodsBegun);
  }

  /** Takes an event's p-fields, of which the first three are given apart. */
  public void load(ScoreEvent event, double p1, double p2, double p3) {
    pField(1).set(p1);
    pField(2).set(p2);
    pField(3).set(p3);
    for (int field = 4; field <= highestPField(); field++) {
      pField(field).set(field > event.count() ? preset(field) : event.value(field));
    }
    refresh();
  }

  /**
   * Takes p1 to p3 and some other p-fields from the event of a MIDI key. Quirk: unless they have
   * presets, the rest stay as the last note left them.
   */
  public void loadKeyed(ScoreEvent event, int[] fields) {
    for (int field = 1; field <= highestPField(); field++) {
      if (field >= 3 && presets != null) {
        pField(field).set(preset(field));
      } else if (field <= 3) {
        pField(field).set(event.number(field));
      }
    }
    for (int field : fields) {
      if (field >= 1 && field <= highestPField()) {
        pField(field).set(event.number(field));
      }
    }
    refresh();
  }

  @Override
  public void presetFields(double[] values) {
    presets = values.clone();
  }

  private double preset(int field) {
    return presets == null || field > presets.length ? 0 : presets[field - 1];
  }

  private void refresh() {
    setExtraPeriods(0);
    silenced = false;
    fresh = true;
    trim(0, 0);
  }

  /** Leaves some samples out of the first block and of the last. */
  public void trim(int atStart, int atEnd) {
    lateStart = atStart;
    earlyEnd = atEnd;
  }

  /** Keeps the present note from performing. */
  public void silence() {
    silenced = true;
  }

  public boolean isSilenced() {
    return silenced;
  }

  /** Performs one global control period into the block of {@code bus} at {@code position}. */
  public void perform(long globalPeriod, double[] bus, int position) {
    if (silenced) {
      return;
    }
    outlet().aim(bus, position);
    int global = setup().ksmps();
    int from = lateStart;
    int to = global - (earlyEnd > 0 && endsIn(globalPeriod) ? earlyEnd : 0);
    if (ksmps() == global) {
      setPeriod(globalPeriod);
      performancePass(from, Math.max(from, to));
    } else {
      performInParts(globalPeriod, from, to);
    }
    lateStart = 0;
  }

  /** Before a span in which it goes ahead. */
  public void chooseStrips(boolean led) {
    chosenStrips = silenced ? null : strips(led);
  }

  /** Performs a period of its lead, in step. */
  public void lead(long globalPeriod, int periodOfSpan) {
    setPeriod(globalPeriod);
    leading = true;
    try {
      Objects.requireNonNull(chosenStrips).lead(periodOfSpan);
    } finally {
      leading = false;
    }
  }

  /**
   * Performs some periods of a span ahead of the clock, on any thread, into a chunk that starts
   * with them. Warnings wait for {@link #endSpan}.
   */
  @OutOfLine
  public void performAhead(long firstPeriod, int from, int to, ChunkOutput chunk, Lanes lanes) {
    StripCode strips = chosenStrips;
    firstPeriodOfSpan = firstPeriod;
    outlet().divert(chunk, from * setup().ksmps());
    try {
      for (int period = from; period < to && strips == null; period++) {
        performInSpan(firstPeriod, period, NO_BLOCKS, 0);
      }
      for (int period = from; period < to && strips != null; ) {
        period = performStrip(strips, period, to, lanes);
      }
    } finally {
      outlet().divert(null, 0);
    }
  }

  /** Returns the period that it has come to. An interrupted one is a strip of its own. */
  private int performStrip(StripCode strips, int from, int to, Lanes lanes) {
    Interruption cut = interruption;
    int end = cut == null ? to : Math.min(to, Math.max(cut.period(), from + 1));
    end = fresh ? from + 1 : end;
    fresh = false;
    outlet().moveTo(from * setup().ksmps());
    setPeriod(firstPeriodOfSpan + from - 1);
    int stop = cut != null && from == cut.period() ? cut.stop() : StripCode.WHOLE_BODY;
    strips.perform(lanes, end - from, stop, null);
    return end;
  }

  /** As {@link #perform}, for a period of a span whose leads have been performed. */
  public void performInSpan(long firstPeriod, int period, double[] blocks, int position) {
    if (interruption == null || period < interruption.period() || interruption.stop() >= 0) {
      outlet().moveTo(period * setup().ksmps());
      perform(firstPeriod + period, blocks, position);
    }
  }

  /** Notes where it is, as a statement releases or ends it. */
  public void markTurnOff() {
    turnedOffAt = instruction;
  }

  public int turnedOffAt() {
    return turnedOffAt;
  }

  public @Nullable Interruption interruption() {
    return interruption;
  }

  public void interrupt(Interruption how) {
    interruption = how;
  }

  /** Whether the note is releasing, at the place in it that is being performed. */
  boolean hearsRelease() {
    Interruption cut = interruption;
    if (cut == null || leading) {
      return note.isReleasing();
    }
    return cut.wasReleasing()
        || (outlet().frameOfSpan() == cut.period() * setup().ksmps()
            && instruction > cut.released());
  }

  private boolean endsIn(long globalPeriod) {
    double end = note.endTime();
    return end > 0 && (globalPeriod + 1.0) * setup().ksmps() / sampleRate() > end;
  }

  /** Csound keeps the note's edges in every part, and counts its start in frames, not in parts. */
  private void performInParts(long globalPeriod, int from, int to) {
    int local = ksmps();
    int global = setup().ksmps();
    int first = from % local;
    int last = Math.max(first, local - (global - to) % local);
    setPeriod((globalPeriod - 1) * global / local);
    for (int frame = from / local; frame < to; frame += local) {
      beginPart();
      performancePass(first, last);
      outlet().advance(local);
    }
  }

  void warn(Site site, int sample, String message) {
    boolean ahead = outlet().isDiverted();
    long period =
        ahead && ksmps() == setup().ksmps()
            ? firstPeriodOfSpan + outlet().frameOfSpan() / ksmps()
            : period();
    Problem warning =
        Problem.warning(site.position(), describe(site, period + sample / ksmps(), message));
    if (!ahead) {
      stage().commons().reporter().report(warning);
    } else if (heldBackAt(site.position()) < Reporter.MOST_PER_LINE) {
      heldBack.add(warning);
    }
  }

  private int heldBackAt(Position position) {
    int count = 0;
    for (Problem warning : heldBack) {
      count += position.equals(warning.position()) ? 1 : 0;
    }
    return count;
  }

  /** On the engine's thread: passes on what it had to say while it was ahead. */
  public void endSpan() {
    interruption = null;
    while (!heldBack.isEmpty()) {
      stage().commons().reporter().report(heldBack.remove(0));
    }
  }

  /** Reports a fault that ends the note, or throws a Refusal for one that ends the piece. */
  public void report(Fault fault) {
    Site site = fault.site();
    Position position = site == null ? Reporter.lineOf(note) : site.position();
    if (position == null) {
      position = blueprint().siteOf(0).position(); // a scheduled note has no line in the score
    }
    String message = describe(site, period(), String.valueOf(fault.getMessage()));
    if (note.number() == 0 && fault.kind() != Fault.Kind.UNSUPPORTED) {
      throw new Refusal(position, message);
    }
    stage().commons().reporter().error(fault, position, message);
  }

  private String describe(@Nullable Site site, long period, String message) {
    // A voice that is ahead of the clock has its own time.
    return Reporter.describe(note, site, message, period * ksmps() / sampleRate());
  }
}
