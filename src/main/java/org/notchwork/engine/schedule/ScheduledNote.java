package org.notchwork.engine.schedule;

import org.jspecify.annotations.Nullable;
import org.notchwork.engine.instance.Stage;
import org.notchwork.engine.instance.Voice;
import org.notchwork.lang.score.ScoreEvent;
import org.notchwork.unit.Keystroke;
import org.notchwork.unit.Note;

/** The scheduler's record of a note, and the voice that plays it. Later notes reuse both. */
public final class ScheduledNote implements Note {
  private static final double HELD = -1;

  /** Where a note is in its life. */
  enum Phase {
    IDLE,
    SOUNDING,
    RELEASING
  }

  private final NotePool pool;
  private final Voice voice;
  private Phase phase = Phase.IDLE;
  private @Nullable ScoreEvent event;
  private @Nullable ScheduledNote outer;
  private int number;
  private boolean tied;
  private boolean keyed;
  private Keystroke keystroke = Keystroke.NONE;
  private double endTime;
  private double endBeat;

  /** Its place among the sounding notes, which only {@link ActiveNotes} changes. */
  final ActiveNotes.Place place = new ActiveNotes.Place();

  ScheduledNote(Stage stage, NotePool pool) {
    this.pool = pool;
    voice = new Voice(stage, pool.blueprint(), this);
  }

  public Voice voice() {
    return voice;
  }

  /** The sounding note that is performed after this one. */
  public @Nullable ScheduledNote next() {
    return place.next();
  }

  public boolean isActive() {
    return phase != Phase.IDLE;
  }

  NotePool pool() {
    return pool;
  }

  /**
   * Takes an event, or is tied to it if it is sounding. Until the init pass is over, it ends at p3.
   */
  void load(ScoreEvent source, double p1, double p2, double p3) {
    event = source;
    number = (int) Math.abs(p1);
    tied = isActive();
    endTime = p3;
    keyed = false;
    voice.load(source, p1, p2, p3);
  }

  /** Takes a MIDI key. Such a note is held, whatever becomes of its p3. */
  void loadKeyed(int instrument, Keystroke stroke, ScoreEvent source, int[] fields) {
    event = source;
    number = instrument;
    tied = false;
    keyed = true;
    keystroke = stroke;
    hold();
    voice.loadKeyed(source, fields);
  }

  /** While it is played inside another note, it has that one's key, end and release. */
  void nestIn(@Nullable ScheduledNote caller) {
    outer = caller;
  }

  /** How many notes it is inside. */
  int depth() {
    return outer == null ? 0 : outer.depth() + 1;
  }

  void enter(Phase next) {
    phase = next;
  }

  void endAt(double time, double beat) {
    endTime = time;
    endBeat = beat;
  }

  double endBeat() {
    return endBeat;
  }

  @Override
  public int number() {
    return number;
  }

  @Override
  public String label() {
    return pool.label(number);
  }

  @Override
  public double p1() {
    return voice.pField(1).get();
  }

  @Override
  public @Nullable ScoreEvent event() {
    return event;
  }

  @Override
  public double eventField(int field) {
    if (event == null || field < 1) {
      return 0;
    }
    boolean isOwn = field == 1 || (keyed && field <= voice.highestPField());
    return isOwn ? voice.pField(field).get() : event.value(field);
  }

  @Override
  public double endTime() {
    return outer == null ? endTime : outer.endTime();
  }

  @Override
  public boolean isHeld() {
    return endTime() < 0;
  }

  @Override
  public void hold() {
    if (outer == null) {
      endAt(HELD, HELD);
    } else {
      outer.hold();
    }
  }

  @Override
  public boolean isKeyed() {
    return outer == null ? keyed : outer.isKeyed();
  }

  @Override
  public Keystroke keystroke() {
    return outer == null ? keystroke : outer.keystroke();
  }

  @Override
  public boolean isTied() {
    return outer == null ? tied : outer.isTied();
  }

  @Override
  public boolean isReleasing() {
    return outer == null ? phase == Phase.RELEASING : outer.isReleasing();
  }
}
