package org.notchwork.opcode.event;

import org.notchwork.engine.Form;
import org.notchwork.opcode.Entries;
import org.notchwork.opcode.Step;
import org.notchwork.orchestra.Passes;

/** The table of the event family. */
public final class EventOpcodes {
  private EventOpcodes() {}

  public static void list(Entries table) {
    if (table.wants("event")) {
      table.add(Step.form(Passes.PERFORMANCE, "SKind, UP1, kP...", SendEvent::new));
    }
    if (table.wants("event_i")) {
      table.add(Step.form(Passes.INIT, "SKind, TP1, iP...", SendEvent::new));
    }
    if (table.wants("schedule")) table.add(Schedule.note());
    if (table.wants("schedkwhen", "schedkwhennamed")) table.add(TriggeredNotes.form());
    if (table.wants("scoreline_i")) table.add(Schedule.lines());
    if (table.wants("alwayson")) table.add(Schedule.alwaysOn());
    if (table.wants("turnon")) table.add(Schedule.turnOn());
    if (table.wants("turnoff")) table.add(Form.of("", TurnOff::new));
    if (table.wants("turnoff2")) {
      table.add(Form.of("UInstrument, kMode, kRelease", TurnOffOthers::new));
    }
    if (table.wants("ihold")) table.add(NoteFacts.hold());
    if (table.wants("xtratim")) table.add(NoteFacts.extraTime());
    if (table.wants("release")) table.add(Form.of("kReleasing <-", Releasing::new));
    if (table.wants("active")) table.add(CountNotes.forms());
    if (table.wants("nstrnum")) table.add(NoteFacts.instrumentNumber());
    if (table.wants("metro")) table.add(Form.of("kTick <- kFrequency, iPhase=0", Metronome::new));
    if (table.wants("trigger")) {
      table.add(Form.of("kCrossed <- kIn, kThreshold, kMode", Crossing::new));
    }
    if (table.wants("changed")) table.add(Changed.forms());
    if (table.wants("times")) table.add(Elapsed.ofPerformance());
    if (table.wants("timeinsts")) table.add(Elapsed.ofNote(true));
    if (table.wants("timeinstk")) table.add(Elapsed.ofNote(false));
    if (table.wants("tempoval")) table.add(Form.of("kTempo <-", TempoValue::new));
    if (table.wants("p")) table.add(PField.forms());
    if (table.wants("pcount")) table.add(NoteFacts.fieldCount());
  }
}
