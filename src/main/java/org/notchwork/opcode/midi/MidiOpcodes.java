package org.notchwork.opcode.midi;

import static org.notchwork.unit.Row.row;

import org.jspecify.annotations.Nullable;
import org.notchwork.toolkit.midi.KeyScale;
import org.notchwork.unit.Form;
import org.notchwork.unit.Row;

/** The table of the MIDI family. */
public final class MidiOpcodes {

  private MidiOpcodes() {}

  public static @Nullable Row find(String name) {
    return switch (name) {
      case "massign" -> row("Gives a MIDI channel an instrument", Assignments.instrument());
      case "pgmassign" -> row("Gives a MIDI program an instrument", Assignments.program());
      case "pset" ->
          row("Gives an instrument's p-fields default values", Form.initOnly(Presets::new));
      case "notnum" -> row("The note's MIDI key", KeyFacts.key(KeyScale.KEY));
      case "cpsmidi" -> row("The note's key in hertz", KeyFacts.key(KeyScale.HERTZ));
      case "octmidi" -> row("The note's key in decimal octaves", KeyFacts.key(KeyScale.OCTAVE));
      case "pchmidi" ->
          row("The note's key as octave and pitch class", KeyFacts.key(KeyScale.PITCH));
      case "cpstmid" -> row("The note's key in hertz, in a table's tuning", KeyFacts.tuned());
      case "cpsmidib" -> row("The note's bent key in hertz", BentKey.forms(KeyScale.HERTZ));
      case "octmidib" ->
          row("The note's bent key in decimal octaves", BentKey.forms(KeyScale.OCTAVE));
      case "pchmidib" ->
          row("The note's bent key as octave and pitch class", BentKey.forms(KeyScale.PITCH));
      case "veloc" -> row("The note's velocity", KeyFacts.velocity());
      case "ampmidi" -> row("The note's velocity as an amplitude", KeyFacts.amplitude());
      case "ampmidid" ->
          row(
              "A velocity as an amplitude, over a range of decibels",
              Form.atRates("ki", Loudness::new));
      case "midichn" -> row("The note's MIDI channel, or 0", KeyFacts.channel());
      case "midipgm" -> row("A channel's program, or 0", KeyFacts.program());
      case "pchbend" ->
          row("The bend of the note's channel", ChannelValue.forms("ik", Source.BEND, false));
      case "aftouch" ->
          row(
              "The pressure on the note's channel",
              ChannelValue.forms("k", Source.PRESSURE, false));
      case "polyaft" ->
          row(
              "The pressure on one key of the note's channel",
              ChannelValue.forms("ik", Source.KEY_PRESSURE, false));
      case "midictrl" ->
          row(
              "A controller of the note's channel",
              ChannelValue.forms("ik", Source.CONTROLLER, false));
      case "chanctrl" ->
          row("A controller of any channel", ChannelValue.forms("ik", Source.CONTROLLER, true));
      case "ctrl7" ->
          row("A controller of any channel, as a 7-bit value", Controller.forms(1, true))
              .and(Form.of(SmoothedController::new));
      case "ctrl14" ->
          row("Two controllers of any channel, as a 14-bit value", Controller.forms(2, true));
      case "ctrl21" ->
          row("Three controllers of any channel, as a 21-bit value", Controller.forms(3, true));
      case "midic7" ->
          row("A controller of the note's channel, as a 7-bit value", Controller.forms(1, false));
      case "midic14" ->
          row(
              "Two controllers of the note's channel, as a 14-bit value",
              Controller.forms(2, false));
      case "midic21" ->
          row(
              "Three controllers of the note's channel, as a 21-bit value",
              Controller.forms(3, false));
      case "ctrlinit" -> row("Sets controllers of a channel", Assignments.controllers());
      case "initc7" -> row("Sets a 7-bit controller to a share of its range", Assignments.share(1));
      case "initc14" ->
          row("Sets a 14-bit controller to a share of its range", Assignments.share(2));
      case "initc21" ->
          row("Sets a 21-bit controller to a share of its range", Assignments.share(3));
      case "midinoteonkey", "midinoteoff" ->
          row("Overwrites two values with the key and velocity", Overwrite.key(KeyScale.KEY));
      case "midinoteoncps" ->
          row("Overwrites two values with the hertz and velocity", Overwrite.key(KeyScale.HERTZ));
      case "midinoteonoct" ->
          row("Overwrites two values with the octave and velocity", Overwrite.key(KeyScale.OCTAVE));
      case "midinoteonpch" ->
          row("Overwrites two values with the pitch and velocity", Overwrite.key(KeyScale.PITCH));
      case "mididefault" ->
          row("Overwrites a value with another, in a MIDI note", Overwrite.withDefault());
      case "midicontrolchange" ->
          row("Overwrites a value with a controller", Overwrite.value(Source.CONTROLLER));
      case "midipitchbend" -> row("Overwrites a value with the bend", Overwrite.value(Source.BEND));
      case "midichannelaftertouch" ->
          row("Overwrites a value with the channel's pressure", Overwrite.value(Source.PRESSURE));
      case "midipolyaftertouch" ->
          row("Overwrites a value with a key's pressure", Overwrite.value(Source.KEY_PRESSURE));
      case "midiprogramchange" ->
          row("Overwrites a value with the channel's program", Overwrite.program());
      case "midiin" -> row("The next MIDI message", NextMessage::new);
      case "miditempo" -> row("The MIDI file's tempo", FileFacts.tempo());
      case "midifilestatus" ->
          row("Tells whether the MIDI file is still playing", FileFacts.status());
      default -> null;
    };
  }
}
