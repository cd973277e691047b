package org.notchwork.opcode.event;

import org.notchwork.lang.orchestra.Passes;
import org.notchwork.lang.orchestra.Type;
import org.notchwork.unit.Entries;
import org.notchwork.unit.Form;
import org.notchwork.unit.InitStep;

/** The table of the event family. */
public final class EventOpcodes {
  private EventOpcodes() {}

  public static void list(Entries table) {
    if (table.wants("event", "Sends a score event in every period")) {
      table.add(SendEvent.form(Passes.PERFORMANCE, "SKind, UP1, kP..."));
    }
    if (table.wants("event_i", "Sends a score event at init")) {
      table.add(SendEvent.form(Passes.INIT, "SKind, TP1, iP..."));
    }
    if (table.wants("schedule", "Starts a note from the init pass")) {
      table.add(Schedule.note(), InitStep.form("iFields[]", Schedule::noteOfArray));
    }
    if (table.wants("schedulek", "Starts a note in every period")) {
      table.add(PerformedEvents.everyPeriod());
    }
    if (table.wants("schedwhen", "Starts a note the first time that a trigger is not 0")) {
      table.add(PerformedEvents.atFirstTrigger());
    }
    if (table.wants("schedkwhen schedkwhennamed", "Starts notes on a trigger, within limits")) {
      table.add(TriggeredNotes.form());
    }
    if (table.wants("nstance", "Starts a note, and gives a handle to it once it sounds")) {
      table.add(Handles.starters());
    }
    if (table.wants("scoreline", "Sends lines of score whenever a trigger is not 0")) {
      table.add(PerformedEvents.lines());
    }
    if (table.wants("scoreline_i", "Sends lines of score at init")) {
      table.add(Schedule.lines());
    }
    if (table.wants("alwayson", "Starts a held note at time 0")) {
      table.add(Schedule.alwaysOn());
    }
    if (table.wants("turnon", "Starts a held note")) {
      table.add(Schedule.turnOn());
    }
    if (table.wants("subinstr", "Plays another instrument inside this one")) {
      table.add(Form.of("aOut... <- TInstrument, UP...", Subinstrument::new));
    }
    if (table.wants("subinstrinit", "Runs only the init pass of another instrument")) {
      table.add(Form.initOnly("TInstrument, UP...", Subinstrument::new));
    }
    if (table.wants("turnoff", "Ends this note, or the one that a handle names")) {
      table.add(Form.of("", TurnOff::new));
      table.add(Handles.enders());
    }
    if (table.wants("turnoff2", "Ends notes of an instrument")) {
      table.add(Form.of("UInstrument, kMode, kRelease", TurnOffOthers::new));
    }
    if (table.wants("turnoff2_i", "Ends notes of an instrument, at init")) {
      table.add(TurnOffOthers.atInit());
    }
    if (table.wants("turnoff3", "Drops an instrument's scheduled notes")) {
      table.add(Instruments.unschedule());
    }
    if (table.wants("ihold", "Holds this note past its duration")) {
      table.add(NoteFacts.hold());
    }
    if (table.wants("xtratim", "Lets this note go on after its end")) {
      table.add(NoteFacts.extraTime());
    }
    if (table.wants("release", "Tells whether this note is in its release")) {
      table.add(Form.of("kReleasing <-", Releasing::new));
    }
    if (table.wants("lastcycle", "Tells whether this is the note's last period")) {
      table.add(Form.of("kLast <-", LastCycle::new));
    }
    if (table.wants("p", "Reads a p-field by its number")) {
      table.add(PField.forms());
    }
    if (table.wants("pindex", "Reads a p-field by its number, at init")) {
      table.add(PFields.one());
    }
    if (table.wants("passign", "Reads a run of p-fields into variables or an array")) {
      table.add(PFields.several());
    }
    if (table.wants("pcount", "Counts this note's p-fields")) {
      table.add(NoteFacts.fieldCount());
    }
    if (table.wants("active", "Counts an instrument's notes")) {
      table.add(CountNotes.forms());
    }
    if (table.wants("nstrnum", "Gives a named instrument's number")) {
      table.add(NoteFacts.instrumentNumber());
    }
    if (table.wants("nstrstr", "Gives a numbered instrument's name")) {
      table.add(Instruments.name());
    }
    if (table.wants("maxalloc", "Limits how many notes of an instrument may sound")) {
      table.add(InitStep.form("TInstrument, iMost", Instruments::limit));
    }
    if (table.wants("prealloc", "Gives an instrument's next notes new instances")) {
      table.add(InitStep.form("TInstrument, iCount, iIsOpcode=0", Instruments::prepare));
    }
    if (table.wants("mute", "Stops or allows an instrument's new notes")) {
      table.add(InitStep.form("TInstrument, iAllowed=0", Instruments::mute));
    }
    if (table.wants("metro", "Ticks at a rate")) {
      table.add(Form.of("kTick <- kFrequency, iPhase=0", Metronome::new));
    }
    if (table.wants("metrobpm", "Ticks so many times a minute, with a gate")) {
      table.add(Form.of("kTick <- kPerMinute, iPhase=0, kGate=0", Metronome::new));
    }
    if (table.wants("metro2", "Ticks at a rate, with swing")) {
      table.add(Form.of("kTick <- kFrequency, kSwing, iOffBeat=1, iPhase=0", SwingMetronome::new));
    }
    if (table.wants("trigger", "Tells when a value crosses a threshold")) {
      table.add(Form.of("kCrossed <- kIn, kThreshold, kMode", Crossing::new));
    }
    if (table.wants("trighold sc_trig", "Holds a trigger's value for some time")) {
      table.add(HeldTrigger.forms());
    }
    if (table.wants("changed", "Tells when any input has changed")) {
      table.add(Changed.ofText(), Changed.fromZero());
    }
    if (table.wants("changed2", "Tells when any input has changed, but not at first")) {
      table.add(Changed.afterFirstPeriod(), ArrayChanged.form(), Changed.ofText());
    }
    if (table.wants("sensekey sense", "Would read the keyboard; no key is ever pressed")) {
      table.add(NoKey.forms());
    }
    if (table.wants("seqtime", "Triggers after each of a table's times")) {
      table.add(TimeSequence.plain());
    }
    if (table.wants("seqtime2", "As seqtime, with a trigger that restarts it")) {
      table.add(TimeSequence.restartable());
    }
    if (table.wants("trigseq", "Reads a table's next group of values on each trigger")) {
      table.add(ValueSequence.form());
    }
    if (table.wants("splitrig", "Deals triggers out by a table's patterns")) {
      table.add(SplitTrigger.form());
    }
    if (table.wants("timedseq", "Gives a table's events as a pointer passes them")) {
      table.add(TimedSequence.form());
    }
    if (table.wants("times", "The seconds since the performance began")) {
      table.add(Elapsed.ofPerformance(true, 0));
    }
    if (table.wants("timek", "The periods since the performance began")) {
      table.add(Elapsed.ofPerformance(false, 0));
    }
    if (table.wants("timeinsts", "The seconds since this note began")) {
      table.add(Elapsed.ofNote(true, 0));
    }
    if (table.wants("timeinstk", "The periods since this note began")) {
      table.add(Elapsed.ofNote(false, 0));
    }
    if (table.wants("elapsedtime", "The seconds before this period")) {
      table.add(Elapsed.ofPerformance(true, 1));
    }
    if (table.wants("elapsedcycles", "The periods before this one")) {
      table.add(Elapsed.ofPerformance(false, 1));
    }
    if (table.wants("eventtime", "This note's seconds before this period")) {
      table.add(Elapsed.ofNote(true, 1));
    }
    if (table.wants("eventcycles", "This note's periods before this one")) {
      table.add(Elapsed.ofNote(false, 1));
    }
    if (table.wants("tempo", "Changes the tempo that -t began")) {
      table.add(Form.of("kTempo, iFirstTempo", Tempo::new));
    }
    if (table.wants("tempoval", "The tempo, in beats per minute")) {
      table.add(Form.of("kTempo <-", TempoValue::new));
    }
    if (table.wants("date", "The seconds since 1970, by the machine's clock")) {
      table.add(WallClock.date());
    }
    if (table.wants("dates", "A date and time in words")) {
      table.add(WallClock.dateInWords());
    }
    if (table.wants("rtclock", "The seconds that have really passed")) {
      table.add(WallClock.stopwatch());
    }
    if (table.wants("connect", "Leads an instrument's outlet to another's inlet")) {
      table.add(Patchbay.connect());
    }
    if (table.wants("outleta", "Offers a signal at a named outlet")) {
      table.add(Outlet.form("aIn", Type.AUDIO));
    }
    if (table.wants("outletk", "Offers a value at a named outlet")) {
      table.add(Outlet.form("kIn", Type.CONTROL));
    }
    if (table.wants("outletv", "Offers an array of signals at a named outlet")) {
      table.add(Outlet.form("aIn[]", Type.AUDIO_ARRAY));
    }
    if (table.wants("inleta", "Sums the signals that lead to a named inlet")) {
      table.add(Form.of("aOut <- SInlet", Inlet::new));
    }
    if (table.wants("inletk", "Sums the values that lead to a named inlet")) {
      table.add(Form.of("kOut <- SInlet", Inlet::new));
    }
    if (table.wants("inletv", "Sums the arrays of signals that lead to a named inlet")) {
      table.add(Form.of("aOut[] <- SInlet", Inlet::new));
    }
  }
}
