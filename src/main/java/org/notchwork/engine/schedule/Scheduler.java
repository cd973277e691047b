package org.notchwork.engine.schedule;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.notchwork.engine.context.Clock;
import org.notchwork.engine.context.Commons;
import org.notchwork.engine.instance.Activation;
import org.notchwork.engine.instance.LinkedProgram;
import org.notchwork.engine.instance.NoteEnded;
import org.notchwork.engine.instance.PerformanceEnded;
import org.notchwork.engine.instance.Stage;
import org.notchwork.lang.score.ScoreEvent;
import org.notchwork.lang.source.MappedText;
import org.notchwork.lang.source.Refusal;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Instance;
import org.notchwork.unit.Instrument;
import org.notchwork.unit.Keystroke;
import org.notchwork.unit.Note;
import org.notchwork.unit.Notes;

/**
 * What this package shows: opcodes use it as their {@link Notes}, and the performance asks it what
 * to play.
 */
public final class Scheduler implements Notes {
  private static final int MAX_REVISION_DEPTH = 50;

  private final LinkedProgram program;
  private final Clock clock;
  private final Stage stage;
  private final ActiveNotes active = new ActiveNotes();
  private final Instruments instruments;
  private final EventQueue queue;
  private final Lifecycle lifecycle;
  private final ScorePlayer player;
  private long changes;
  private long turnOffs;
  private int revisionDepth;

  public Scheduler(Commons commons, LinkedProgram program, List<ScoreEvent> score) {
    this.program = program;
    clock = commons.clock();
    stage = new Stage(commons, this);
    instruments = new Instruments(stage);
    for (LinkedProgram.Definition definition : program.instruments()) {
      instruments.define(definition);
    }
    queue = new EventQueue(commons, instruments);
    lifecycle = new Lifecycle(stage, active);
    player = new ScorePlayer(score, program, commons, instruments, queue, lifecycle);
  }

  /** Runs the code outside instruments. */
  public void runGlobalCode() {
    lifecycle.runOnce(new NotePool(stage, program.globalCode(), null));
  }

  /**
   * Takes in more orchestra, and runs its code outside instruments. If that fails, the instruments
   * and opcodes stay as they were.
   */
  public void revise(LinkedProgram.Revision revision) {
    if (revisionDepth == MAX_REVISION_DEPTH) {
      throw Fault.limit(
          "compiled text may compile more text at most " + MAX_REVISION_DEPTH + " deep");
    }
    revision.apply();
    Runnable restore = instruments.define(program.instruments());
    changes++;
    revisionDepth++;
    try {
      runGlobalCode();
    } catch (Refusal refusal) {
      restore.run();
      revision.undo();
      throw refusal;
    } finally {
      revisionDepth--;
    }
  }

  @Override
  public void compile(MappedText orchestra) {
    revise(program.revise(orchestra));
  }

  @Override
  public void endPerformance(int exitStatus) {
    throw new PerformanceEnded(exitStatus);
  }

  public ScorePlayer player() {
    return player;
  }

  /** From any thread: queues events whose p2 counts from when the engine next looks. */
  public void send(List<ScoreEvent> events) {
    queue.addLines(events);
  }

  /**
   * Starts a note for a MIDI key, unless the instrument is missing or muted, or time is skipped.
   *
   * @param fields those of the event's p-fields that the note is to take, besides the first three
   */
  public @Nullable ScheduledNote strike(int number, Keystroke key, ScoreEvent event, int[] fields) {
    NotePool instrument = instruments.numbered(number);
    return instrument == null || instrument.isMuted() || instrument.isFull() || player.isSkipping()
        ? null
        : lifecycle.strike(instrument, number, key, event, fields);
  }

  /** Grows whenever an opcode changes what is going to happen. */
  public long changes() {
    return changes;
  }

  /** Grows whenever an opcode releases or ends a note. */
  public long turnOffs() {
    return turnOffs;
  }

  /** While this holds, a note that ends keeps what it has borrowed, to finish its last periods. */
  public void holdEnds(boolean hold) {
    lifecycle.holdEnds(hold);
  }

  /** Reports a fault of a note's performance pass, and ends the note. */
  public void abort(ScheduledNote note, Fault fault) {
    note.voice().report(fault);
    lifecycle.stopNow(note);
  }

  @Override
  public @Nullable Instrument instrument(int number) {
    return instruments.numbered(number);
  }

  @Override
  public Collection<? extends Instrument> instruments() {
    return instruments.all();
  }

  @Override
  public double numberOf(String name) {
    return instruments.numberOf(name);
  }

  @Override
  public double tempo() {
    return clock.tempo();
  }

  @Override
  public void setTempo(double beatsPerMinute) {
    clock.setTempo(beatsPerMinute);
    changes++;
  }

  @Override
  public Inner lend(int number, Instance caller) {
    return new InnerNote(Objects.requireNonNull(instruments.numbered(number)), (Activation) caller);
  }

  @Override
  public void unschedule(double p1) {
    queue.drop(p1);
    changes++;
  }

  @Override
  public double sample() {
    return clock.sample();
  }

  @Override
  public void schedule(ScoreEvent event) {
    scheduleFrom(clock.sample(), event);
  }

  @Override
  public void schedule(ScoreEvent event, Consumer<Note> onStart) {
    queue.add(clock.sample(), event, onStart);
    changes++;
  }

  @Override
  public void scheduleFrom(double sample, ScoreEvent event) {
    queue.add(sample, event, null);
    changes++;
  }

  @Override
  public void scheduleLines(List<ScoreEvent> events) {
    queue.addLines(events);
    changes++;
  }

  @Override
  public @Nullable ScheduledNote first() {
    return active.first();
  }

  @Override
  public @Nullable Note after(Note note) {
    return ((ScheduledNote) note).next();
  }

  @Override
  public void turnOff(Note note, boolean allowRelease) {
    changes++;
    turnOffs++;
    ((ScheduledNote) note).voice().markTurnOff();
    if (((ScheduledNote) note).depth() > 0) {
      ((ScheduledNote) note).voice().silence();
    } else if (allowRelease) {
      lifecycle.release((ScheduledNote) note);
    } else {
      lifecycle.stopNow((ScheduledNote) note);
    }
  }

  @Override
  public void leaveIfEnded(Note note) {
    if (!((ScheduledNote) note).isActive()) {
      throw NoteEnded.SIGNAL;
    }
  }
}
