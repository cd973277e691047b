package org.notchwork.engine.instance;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.notchwork.engine.context.Reporter;
import org.notchwork.lang.score.ScoreEvent;
import org.notchwork.lang.source.Position;
import org.notchwork.lang.source.Problem;
import org.notchwork.lang.source.Refusal;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Note;
import org.notchwork.unit.Reach;
import org.notchwork.unit.Site;

/** An instance of an instrument: it performs whichever period it is told to, into a given block. */
public final class Voice extends Activation {
  /** For a voice that performs the period that the clock shows. */
  static final int IN_STEP = -1;

  /** A strip of fewer periods costs more than it saves. */
  private static final int LEAST_IN_STRIP = 4;

  private static final double[] NO_BUS = {};

  /** How the present note is performed ahead. */
  private enum Pace {
    UNTRIED,
    BY_PERIOD,
    BY_STRIP
  }

  private final Note note;
  private final Outlet outlet;
  private final Send[] sends;
  private final Send[] returns;

  /** For each send, the sum of the one period that is being performed ahead. */
  private final double[][] sendBlocks;

  private final List<Problem> heldBack = new ArrayList<>();
  private Reach reach;
  private double @Nullable [] presets;
  private boolean silenced;
  private int periodOfSpan = IN_STEP;
  private Pace pace = Pace.UNTRIED;
  private @Nullable Lanes lanes;

  // Samples left out of the first and the last block of a sample-accurate note.
  private int lateStart;
  private int earlyEnd;

  public Voice(Stage stage, Blueprint blueprint, Note note) {
    super(stage, blueprint);
    this.note = note;
    outlet = new Outlet(setup().channels());
    Blueprint.Parts parts = build();
    sends = parts.sends();
    returns = parts.returns();
    sendBlocks = new double[sends.length][setup().ksmps()];
    reach = parts.reach();
  }

  @Override
  public Note note() {
    return note;
  }

  @Override
  public Voice voice() {
    return this;
  }

  public Outlet outlet() {
    return outlet;
  }

  /** The global signals that it only adds to. */
  public Send[] sends() {
    return sends;
  }

  /** The other global signals that it touches. While it is ahead, it delivers their sums itself. */
  public Send[] returns() {
    return returns;
  }

  public Reach reach() {
    return reach;
  }

  /** Takes in the reach of a user-defined opcode that it calls. */
  public void widenReach(Reach other) {
    reach = reach.wider(other);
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
    pace = Pace.UNTRIED;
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
    pace = Pace.UNTRIED;
  }

  /** Performs one global control period into the block of {@code bus} at {@code position}. */
  public void perform(long globalPeriod, double[] bus, int position) {
    if (silenced) {
      return;
    }
    outlet.aim(bus, position);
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

  /**
   * Performs some periods of a span ahead of the clock, on any thread. Sends go to each period's
   * own sum, and warnings wait for {@link #reportWarnings}.
   */
  public void performAhead(long firstPeriod, int from, int to, double[] bus, int position) {
    int blockLength = setup().ksmps() * setup().channels();
    try {
      for (int period = from; period < to; period++) {
        periodOfSpan = period;
        performWithSends(firstPeriod + period, bus, position + period * blockLength);
      }
    } finally {
      periodOfSpan = IN_STEP;
    }
  }

  /** The same into planes that start at {@code from}, and in a strip if the note takes them. */
  public void performAhead(long firstPeriod, int from, int to, Planes planes, Lanes room) {
    try {
      for (int period = from; period < to; period++) {
        periodOfSpan = period;
        outlet.divert(planes, period - from);
        if (pace == Pace.BY_STRIP && to - period >= LEAST_IN_STRIP) {
          lanes = room;
          setPeriod(firstPeriod + period - 1);
          performStrip(room, to - period);
          return;
        }
        performWithSends(firstPeriod + period, NO_BUS, 0);
        if (pace == Pace.UNTRIED && !silenced && to - period > LEAST_IN_STRIP) {
          pace = takesStrips() ? Pace.BY_STRIP : Pace.BY_PERIOD;
        }
      }
    } finally {
      periodOfSpan = IN_STEP;
      outlet.divert(null, 0);
    }
  }

  private void performWithSends(long globalPeriod, double[] bus, int position) {
    for (Send signal : returns) {
      signal.deliver(periodOfSpan);
    }
    for (int i = 0; i < sends.length; i++) {
      sends[i].read(this, sendBlocks[i], 1);
    }
    try {
      perform(globalPeriod, bus, position);
    } finally {
      for (int i = 0; i < sends.length; i++) {
        sends[i].write(this, sendBlocks[i], 1);
      }
    }
  }

  double[] blockOf(Send send) {
    int index = 0;
    while (sends[index] != send) {
      index++;
    }
    return sendBlocks[index];
  }

  /** The room for the strip that is being performed. */
  public Lanes lanes() {
    return Objects.requireNonNull(lanes);
  }

  int periodOfSpan() {
    return periodOfSpan;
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
      outlet.advance(local);
    }
  }

  void warn(Site site, String message) {
    Problem warning = Problem.warning(site.position(), describe(site, message));
    if (periodOfSpan == IN_STEP) {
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
  public void reportWarnings() {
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
    String message = describe(site, String.valueOf(fault.getMessage()));
    if (note.number() == 0 && fault.kind() != Fault.Kind.UNSUPPORTED) {
      throw new Refusal(position, message);
    }
    stage().commons().reporter().error(fault, position, message);
  }

  private String describe(@Nullable Site site, String message) {
    // A voice that is ahead of the clock has its own time.
    return Reporter.describe(note, site, message, period() * ksmps() / sampleRate());
  }
}
