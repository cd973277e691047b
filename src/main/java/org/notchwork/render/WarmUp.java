package org.notchwork.render;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.notchwork.engine.Input;
import org.notchwork.engine.Performance;
import org.notchwork.engine.codegen.ProgramCode;
import org.notchwork.format.midifile.Message;
import org.notchwork.lang.orchestra.Program;
import org.notchwork.lang.score.Score;
import org.notchwork.lang.score.ScoreEvent;
import org.notchwork.lang.source.Refusal;
import org.notchwork.unit.Cancellation;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Setup;

/**
 * Plays every instrument of a program in a performance that nobody hears, so that its classes are
 * loaded and the JIT has compiled them before a real note needs them.
 */
public final class WarmUp implements Input {
  /** Well past the calls after which HotSpot optimises a method. */
  private static final int NOTE_PERIODS = 40_000;

  /** It drops the idle instances, so that making one is rehearsed too. */
  private static final List<ScoreEvent> NEW_SECTION =
      List.of(ScoreEvent.of(ScoreEvent.Kind.END_OF_SECTION, new double[2], null));

  private static final int PERIODS_PER_NOTE = 20;
  private static final int MIDDLE_C = 60;

  private static final long SETTLING_NANOS = 1_000_000_000;
  private static final int MOST_MILLISECONDS = 2000;

  private final Compiled piece;
  private final ProgramCode code;

  private WarmUp(Compiled piece, ProgramCode code) {
    this.piece = piece;
    this.code = code;
  }

  /** The code is the piece's own, or some that was compiled on top of it. */
  public static void play(Compiled piece, ProgramCode code) {
    BigStack.call(
        () -> {
          code.generateAll();
          return new WarmUp(piece, code).play();
        });
  }

  private boolean play() {
    Setup setup = piece.setup();
    List<ScoreEvent> notes = oneNoteOfEachInstrument();
    double[] block = new double[setup.ksmps() * setup.channels()];
    double[] frames = new double[block.length];
    OutputStage output = new OutputStage(setup, piece.options().limiter);
    try (Performance performance = Unheard.performance(piece, code, openingTables())) {
      performance.watchdog().cancelAfter(TimeUnit.MILLISECONDS.toNanos(MOST_MILLISECONDS));
      // The JIT lags behind the calls that it counts, but text that is typed in live cannot wait.
      long settled = System.nanoTime() + (code == piece.code() ? SETTLING_NANOS : 0);
      for (int period = 0;
          !notes.isEmpty() && (period < NOTE_PERIODS || System.nanoTime() - settled < 0);
          period++) {
        if (period % PERIODS_PER_NOTE == 0) {
          performance.send(notes);
          performance.sendMidi(Message.NOTE_OFF, MIDDLE_C, 0);
          performance.sendMidi(Message.NOTE_ON, MIDDLE_C, 64);
        }
        if (period % PERIODS_PER_NOTE == PERIODS_PER_NOTE - 1) {
          performance.send(NEW_SECTION);
        }
        performance.render(block, 1, this);
        output.convert(block, setup.ksmps(), frames, 0);
      }
      return true;
    } catch (Cancellation | Refusal | Fault e) {
      return false; // What is wrong with the piece is for its real performance to say.
    }
  }

  /** A score that makes the tables, and then waits for ever. */
  private List<ScoreEvent> openingTables() {
    List<ScoreEvent> score = new ArrayList<>();
    for (ScoreEvent event : piece.score().events()) {
      if (event.kind() == ScoreEvent.Kind.TABLE && event.number(2) == 0) {
        score.add(event);
      }
    }

    score.addAll(Score.empty().events());
    return score;
  }

  /** Its first in the score, if it has one there; otherwise its p-fields are 1. */
  private List<ScoreEvent> oneNoteOfEachInstrument() {
    Map<Integer, ScoreEvent> firstNotes = new HashMap<>();
    for (ScoreEvent event : piece.score().events()) {
      if (event.kind() == ScoreEvent.Kind.NOTE) {
        String name = event.text(1);
        firstNotes.putIfAbsent(
            name == null
                ? (int) event.number(1)
                : code.program().declared().names().getOrDefault(name, 0),
            event);
      }
    }
    List<ScoreEvent> notes = new ArrayList<>();
    for (Program.Instrument instrument : code.program().instruments()) {
      int number = instrument.numbers().get(0);
      ScoreEvent model = firstNotes.get(number);
      double[] fields = new double[instrument.body().highestPField()];
      @Nullable String[] texts = new String[fields.length];
      for (int field = 4; field <= fields.length; field++) {
        fields[field - 1] = model == null ? 1 : model.number(field);
        texts[field - 1] = model == null ? null : model.text(field);
      }
      fields[0] = number;
      fields[2] = PERIODS_PER_NOTE / piece.setup().controlRate();
      notes.add(ScoreEvent.of(ScoreEvent.Kind.NOTE, fields, texts));
    }
    return notes;
  }

  /** Not silence, for which opcodes have short cuts. */
  @Override
  public void read(double[] frames) {
    for (int i = 0; i < frames.length; i++) {
      frames[i] = (i % 7 - 3) * 0.1 * piece.setup().fullScale();
    }
  }
}
