package org.notchwork.opcode.pitch;

import static org.notchwork.unit.Row.row;

import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.notchwork.lang.orchestra.Passes;
import org.notchwork.lang.orchestra.Trait;
import org.notchwork.toolkit.midi.KeyScale;
import org.notchwork.toolkit.pitch.Octaves;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Row;
import org.notchwork.unit.Setup;
import org.notchwork.unit.Step;
import org.notchwork.unit.value.PowersOfTwo;

/**
 * The table of the pitch family. "oct" counts octaves, with middle C at 8; "pch" is an octave with
 * semitones as two decimals.
 */
public final class PitchOpcodes {
  private static final double HIGHEST_MIDI_NOTE = 69 + 32 * 12;

  private PitchOpcodes() {}

  public static @Nullable Row find(String name) {
    return switch (name) {
      case "cpspch" ->
          row("Octave and pitch class to hertz", Form.pure("ik", PitchOpcodes::hertzOfPitch));
      case "cpsoct" ->
          row("Decimal octaves to hertz", Form.pure("ika", PitchOpcodes::hertzOfOctave));
      case "octpch" ->
          row(
              "Octave and pitch class to decimal octaves",
              Form.pure("ik", setup -> PitchOpcodes::octaveOfPitch));
      case "octcps" ->
          row("Hertz to decimal octaves", Form.pure("ik", PitchOpcodes::octaveOfHertz));
      case "pchoct" ->
          row(
              "Decimal octaves to octave and pitch class",
              Form.pure("ik", setup -> PitchOpcodes::pitchOfOctave));
      case "cpsmidinn" ->
          row(
              "A MIDI note number to hertz",
              Form.with(Trait.MAY_FAIL, Form.pure("ik", PitchOpcodes::hertzOfMidiNote)));
      case "cps2pch" ->
          row(
              "Octave and step to hertz, in any equal temperament or a table's",
              Temperament.form());
      case "octave" -> row("Octaves to a ratio", Form.pure("ika", setup -> PowersOfTwo::of));
      case "semitone" ->
          row("Semitones to a ratio", Form.pure("ika", setup -> PitchOpcodes::semitones));
      case "cent" ->
          row("Cents to a ratio", Form.pure("ika", setup -> x -> PowersOfTwo.of(x / 1200)));
      case "mtof" ->
          row("A MIDI note number, or an array of them, to hertz", MidiPitch.forms(true));
      case "ftom" -> row("Hertz to a MIDI note number", MidiPitch.forms(false));
      case "mton" -> row("A MIDI note number to a name such as 4C#", NoteNames.toName());
      case "ntom" -> row("A name such as 4C# to a MIDI note number", NoteNames.toNote());
      case "ntof" -> row("A name such as 4C# to hertz", NoteNames.toHertz());
      case "octmidinn" ->
          row(
              "A MIDI note number to decimal octaves",
              Form.pure("ik", setup -> note -> KeyScale.OCTAVE.of(note, setup)));
      case "pchmidinn" ->
          row(
              "A MIDI note number to octave and pitch class",
              Form.pure("ik", setup -> note -> KeyScale.PITCH.of(note, setup)));
      case "pchtom" ->
          row(
              "Octave and pitch class to a MIDI note number",
              Form.pure("ik", setup -> PitchOpcodes::midiNoteOfPitch));
      case "cpsxpch" ->
          row("As cps2pch, with any repeating interval and base", Temperament.ofAnyInterval());
      case "cpstun" ->
          row(
              "A key to hertz by a tuning table, on a trigger",
              Step.form(Passes.PERFORMANCE, Tuning::new));
      case "cpstuni" ->
          row("A key to hertz by a tuning table, at init", Step.form(Passes.INIT, Tuning::new));
      case "powoftwo" -> row("2 to a power", Form.pure("ika", setup -> PowersOfTwo::of));
      case "logbtwo" ->
          row("A coarse logarithm to base 2", Form.pure("ika", setup -> PitchOpcodes::steppedLog2));
      default -> null;
    };
  }

  private static double midiNoteOfPitch(double pitch) {
    return (Math.floor(pitch) - 3) * 12 + (pitch - Math.floor(pitch)) * 100;
  }

  /** Quirk: from 1/4 to 4, the argument is first rounded to one of 32,768 even steps. */
  private static double steppedLog2(double x) {
    int step = Numbers.truncate((x - 0.25) * (32768 / 3.75) + 0.5);
    return Math.log(step < 0 || step > 32768 ? x : 0.25 + step * (3.75 / 32768))
        * (1 / Math.log(2));
  }

  private static double semitones(double count) {
    return PowersOfTwo.of(count * (1.0 / 12));
  }

  private static double octaveOfPitch(double pitch) {
    return Numbers.wholePart(pitch) + Numbers.fractionalPart(pitch) * (25.0 / 3);
  }

  private static double pitchOfOctave(double octave) {
    return Numbers.wholePart(octave) + Numbers.fractionalPart(octave) * 0.12;
  }

  private static DoubleUnaryOperator hertzOfPitch(Setup setup) {
    double base = Octaves.base(setup);
    return pitch -> Octaves.hertz(base, Numbers.round(octaveOfPitch(pitch) * Octaves.STEPS));
  }

  private static DoubleUnaryOperator hertzOfOctave(Setup setup) {
    double base = Octaves.base(setup);
    return octave -> Octaves.hertz(base, Numbers.truncate(octave * Octaves.STEPS));
  }

  private static DoubleUnaryOperator octaveOfHertz(Setup setup) {
    return hertz -> Octaves.ofHertz(hertz, setup.tuning());
  }

  private static DoubleUnaryOperator hertzOfMidiNote(Setup setup) {
    return note -> {
      if (note < 0 || note > HIGHEST_MIDI_NOTE) {
        throw new Fault("cpsmidinn: MIDI note " + note + " is out of range");
      }
      return PowersOfTwo.of((note - 69) / 12) * setup.tuning();
    };
  }
}
