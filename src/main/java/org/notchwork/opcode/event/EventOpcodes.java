package org.notchwork.opcode.event;

import static org.notchwork.unit.Row.row;

import org.jspecify.annotations.Nullable;
import org.notchwork.lang.orchestra.Passes;
import org.notchwork.lang.orchestra.Trait;
import org.notchwork.lang.orchestra.Type;
import org.notchwork.unit.Form;
import org.notchwork.unit.InitStep;
import org.notchwork.unit.Row;
import org.notchwork.unit.Step;

/** The table of the event family. */
public final class EventOpcodes {
  private EventOpcodes() {}

  public static @Nullable Row find(String name) {
    return switch (name) {
      case "event" ->
          row("Sends a score event in every period", SendEvent.form(Passes.PERFORMANCE));
      case "event_i" -> row("Sends a score event at init", SendEvent.form(Passes.INIT));
      case "schedule" ->
          row(
              "Starts a note from the init pass",
              Schedule.note(),
              InitStep.form("iFields[]", Schedule::noteOfArray));
      case "schedulek" -> row("Starts a note in every period", PerformedEvents.everyPeriod());
      case "schedwhen" ->
          row(
              "Starts a note the first time that a trigger is not 0",
              PerformedEvents.atFirstTrigger());
      case "schedkwhen", "schedkwhennamed" ->
          row("Starts notes on a trigger, within limits", TriggeredNotes::new);
      case "nstance" ->
          row("Starts a note, and gives a handle to it once it sounds", Handles.starters());
      case "scoreline" ->
          row("Sends lines of score whenever a trigger is not 0", PerformedEvents.lines());
      case "scoreline_i" -> row("Sends lines of score at init", Schedule.lines());
      case "alwayson" -> row("Starts a held note at time 0", Schedule.alwaysOn());
      case "turnon" -> row("Starts a held note", Schedule.turnOn());
      case "subinstr" ->
          row("Plays another instrument inside this one", call -> new Subinstrument(call, true))
              .with(Trait.REACHES_INTO_OTHERS);
      case "subinstrinit" ->
          row(
              "Runs only the init pass of another instrument",
              Form.initOnly(call -> new Subinstrument(call, false)).with(Trait.CHANGES_TABLES));
      case "turnoff" ->
          row("Ends this note, or the one that a handle names", TurnOff::new).and(Handles.enders());
      case "turnoff2" ->
          row(
              "Ends notes of an instrument",
              Step.form(Passes.PERFORMANCE, TurnOffOthers::new).with(Trait.ENDS_OTHER_NOTES));
      case "turnoff2_i" ->
          row(
              "Ends notes of an instrument, at init",
              Step.form(Passes.INIT, TurnOffOthers::new).with(Trait.ENDS_OTHER_NOTES));
      case "turnoff3" -> row("Drops an instrument's scheduled notes", Instruments.unschedule());
      case "ihold" -> row("Holds this note past its duration", NoteFacts.hold());
      case "xtratim" -> row("Lets this note go on after its end", NoteFacts.extraTime());
      case "release" -> row("Tells whether this note is in its release", Releasing::new);
      case "lastcycle" -> row("Tells whether this is the note's last period", LastCycle::new);
      case "p" ->
          row("Reads a p-field by its number", Step.atRates("ik", Passes.BOTH, PField::new));
      case "pindex" -> row("Reads a p-field by its number, at init", PFields.one());
      case "passign" ->
          row("Reads a run of p-fields into variables or an array", PFields.several());
      case "pcount" -> row("Counts this note's p-fields", NoteFacts.fieldCount());
      case "active" -> row("Counts an instrument's notes", Form.atRates("ik", CountNotes::new));
      case "nstrnum" -> row("Gives a named instrument's number", NoteFacts.instrumentNumber());
      case "nstrstr" -> row("Gives a numbered instrument's name", Instruments.name());
      case "maxalloc" ->
          row(
              "Limits how many notes of an instrument may sound",
              InitStep.form("TInstrument, iMost", Instruments::limit));
      case "prealloc" ->
          row(
              "Gives an instrument's next notes new instances",
              InitStep.form("TInstrument, iCount, iIsOpcode=0", Instruments::prepare));
      case "mute" ->
          row(
              "Stops or allows an instrument's new notes",
              InitStep.form("TInstrument, iAllowed=0", Instruments::mute));
      case "metro" -> row("Ticks at a rate", call -> new Metronome(call, false));
      case "metrobpm" ->
          row("Ticks so many times a minute, with a gate", call -> new Metronome(call, true));
      case "metro2" -> row("Ticks at a rate, with swing", SwingMetronome::new);
      case "trigger" -> row("Tells when a value crosses a threshold", Crossing::new);
      case "trighold", "sc_trig" ->
          row("Holds a trigger's value for some time", Form.atRates("ka", HeldTrigger::new));
      case "changed" ->
          row("Tells when any input has changed", Changed.ofText(), Changed.fromZero());
      case "changed2" ->
          row(
              "Tells when any input has changed, but not at first",
              Changed.afterFirstPeriod(),
              Form.of(ArrayChanged::new),
              Changed.ofText());
      case "sensekey", "sense" ->
          row("Would read the keyboard; no key is ever pressed", NoKey.forms());
      case "seqtime" ->
          row("Triggers after each of a table's times", call -> new TimeSequence(call, false));
      case "seqtime2" ->
          row("As seqtime, with a trigger that restarts it", call -> new TimeSequence(call, true));
      case "trigseq" ->
          row("Reads a table's next group of values on each trigger", ValueSequence::new);
      case "splitrig" -> row("Deals triggers out by a table's patterns", SplitTrigger::new);
      case "timedseq" -> row("Gives a table's events as a pointer passes them", TimedSequence::new);
      case "times" ->
          row("The seconds since the performance began", Elapsed.ofPerformance(true, 0));
      case "timek" ->
          row("The periods since the performance began", Elapsed.ofPerformance(false, 0));
      case "timeinsts" -> row("The seconds since this note began", Elapsed.ofNote(true, 0));
      case "timeinstk" -> row("The periods since this note began", Elapsed.ofNote(false, 0));
      case "elapsedtime" -> row("The seconds before this period", Elapsed.ofPerformance(true, 1));
      case "elapsedcycles" -> row("The periods before this one", Elapsed.ofPerformance(false, 1));
      case "eventtime" -> row("This note's seconds before this period", Elapsed.ofNote(true, 1));
      case "eventcycles" -> row("This note's periods before this one", Elapsed.ofNote(false, 1));
      case "setscorepos" -> row("Skips ahead in the score", Form.initOnly(ScorePosition::new));
      case "tempo" -> row("Changes the tempo that -t began", Tempo::new);
      case "tempoval" -> row("The tempo, in beats per minute", TempoValue::new);
      case "date" -> row("The seconds since 1970, by the machine's clock", WallClock.date());
      case "dates" -> row("A date and time in words", WallClock.dateInWords());
      case "rtclock" -> row("The seconds that have really passed", WallClock.stopwatch());
      case "connect" -> row("Leads an instrument's outlet to another's inlet", Patchbay.connect());
      case "outleta" ->
          row("Offers a signal at a named outlet", Outlet.form("aIn", Type.AUDIO))
              .with(Trait.REACHES_INTO_OTHERS);
      case "outletk" ->
          row("Offers a value at a named outlet", Outlet.form("kIn", Type.CONTROL))
              .with(Trait.REACHES_INTO_OTHERS);
      case "outletv" ->
          row(
                  "Offers an array of signals at a named outlet",
                  Outlet.form("aIn[]", Type.AUDIO_ARRAY))
              .with(Trait.REACHES_INTO_OTHERS);
      case "inleta" ->
          row("Sums the signals that lead to a named inlet", call -> new Inlet(call, "aOut"))
              .with(Trait.REACHES_INTO_OTHERS);
      case "inletk" ->
          row("Sums the values that lead to a named inlet", call -> new Inlet(call, "kOut"))
              .with(Trait.REACHES_INTO_OTHERS);
      case "inletv" ->
          row(
                  "Sums the arrays of signals that lead to a named inlet",
                  call -> new Inlet(call, "aOut[]"))
              .with(Trait.REACHES_INTO_OTHERS);
      default -> null;
    };
  }
}
