package org.notchwork.engine.schedule;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.notchwork.engine.instance.Blueprint;
import org.notchwork.engine.instance.LinkedProgram;
import org.notchwork.engine.instance.Stage;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Instrument;

/** The notes of one instr block. The one that ended last is the next to be reused. */
final class NotePool implements Instrument {
  private static final int MAX_PREPARED = 100_000;

  private final Stage stage;
  private final LinkedProgram.Definition definition;

  private final List<ScheduledNote> idle = new ArrayList<>();
  private final Standing standing;

  /** What outlives a definition: a replacement counts, ties and ends the notes that still sound. */
  private static final class Standing {
    private final Map<Double, ScheduledNote> heldByP1 = new HashMap<>();

    /** The notes that MIDI keys have played, oldest first. Many may be held with one p1. */
    private final List<ScheduledNote> keyed = new ArrayList<>();

    private boolean muted;
    private int mostActive;
    private int activeCount;
    private int releasingCount;
    private int startedCount;
  }

  NotePool(Stage stage, LinkedProgram.Definition definition, @Nullable NotePool replaced) {
    this.stage = stage;
    this.definition = definition;
    standing = replaced == null ? new Standing() : replaced.standing;
    forgetIdleKeyed();
  }

  @Override
  public int activeCount() {
    return standing.activeCount;
  }

  @Override
  public int releasingCount() {
    return standing.releasingCount;
  }

  @Override
  public int startedCount() {
    return standing.startedCount;
  }

  Blueprint blueprint() {
    return definition.blueprint();
  }

  boolean isNamed() {
    return !definition.names().isEmpty();
  }

  boolean isMuted() {
    return standing.muted;
  }

  @Override
  public void setMuted(boolean muted) {
    standing.muted = muted;
  }

  @Override
  public void limitNotes(int most) {
    standing.mostActive = most;
  }

  boolean isFull() {
    return standing.mostActive > 0 && standing.activeCount >= standing.mostActive;
  }

  /** With no used note to hide, a new one may as well be made when it is needed. */
  @Override
  public void prepareNotes(int count) {
    if (count > MAX_PREPARED) {
      throw Fault.limit("at most " + MAX_PREPARED + " notes may be prepared");
    }
    int unused = 0;
    while (unused < idle.size() && idle.get(idle.size() - 1 - unused).event() == null) {
      unused++;
    }
    for (int i = unused; unused < idle.size() && i < count - standing.activeCount; i++) {
      idle.add(new ScheduledNote(stage, this));
    }
  }

  @Override
  public String label(int number) {
    for (Map.Entry<String, Integer> name : definition.names().entrySet()) {
      if (name.getValue() == number) {
        return name.getKey();
      }
    }
    return Integer.toString(number);
  }

  /** An idle note. */
  ScheduledNote take() {
    return idle.isEmpty() ? new ScheduledNote(stage, this) : idle.remove(idle.size() - 1);
  }

  void sound(ScheduledNote note) {
    note.enter(ScheduledNote.Phase.SOUNDING);
    standing.activeCount++;
    standing.startedCount++;
  }

  void release(ScheduledNote note) {
    note.enter(ScheduledNote.Phase.RELEASING);
    standing.releasingCount++;
  }

  void giveBack(ScheduledNote note) {
    standing.activeCount--;
    standing.releasingCount -= note.isReleasing() ? 1 : 0;
    note.enter(ScheduledNote.Phase.IDLE);
    standing.heldByP1.remove(note.p1(), note);
    idle.add(note);
  }

  void hold(ScheduledNote note) {
    note.hold();
    standing.heldByP1.put(note.p1(), note);
  }

  /** A note that was held may since have been released, or tied to one with an end. */
  @Nullable ScheduledNote heldNote(double p1) {
    ScheduledNote note = standing.heldByP1.get(p1);
    for (int i = 0; !isHeldAs(note, p1) && i < standing.keyed.size(); i++) {
      note = standing.keyed.get(i);
    }
    return isHeldAs(note, p1) ? note : null;
  }

  private static boolean isHeldAs(@Nullable ScheduledNote note, double p1) {
    return note != null && note.isActive() && note.depth() == 0 && note.isHeld() && note.p1() == p1;
  }

  /** An idle note for a MIDI key. */
  ScheduledNote takeForKey() {
    ScheduledNote note = take();
    if (note.keystroke().velocity() == 0) {
      standing.keyed.add(note);
    }
    return note;
  }

  /** A new section starts with new instances, so that nothing carries over into it. */
  void dropIdle() {
    idle.clear();
    forgetIdleKeyed();
  }

  private void forgetIdleKeyed() {
    if (!standing.keyed.isEmpty()) {
      standing.keyed.removeIf(note -> !note.isActive());
    }
  }
}
