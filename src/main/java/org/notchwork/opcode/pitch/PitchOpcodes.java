package org.notchwork.opcode.pitch;

import java.util.function.DoubleUnaryOperator;
import org.notchwork.lang.orchestra.Trait;
import org.notchwork.toolkit.midi.KeyScale;
import org.notchwork.toolkit.pitch.Octaves;
import org.notchwork.unit.Entries;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Setup;

/**
 * The table of the pitch family. "oct" counts octaves, with middle C at 8; "pch" is an octave with
 * semitones as two decimals.
 */
public final class PitchOpcodes {
  private static final double HIGHEST_MIDI_NOTE = 69 + 32 * 12;

  private PitchOpcodes() {}

  public static void list(Entries table) {
    if (table.wants("cpspch", "Octave and pitch class to hertz")) {
      table.add(Form.pure("ik", PitchOpcodes::hertzOfPitch));
    }
    if (table.wants("cpsoct", "Decimal octaves to hertz")) {
      table.add(Form.pure("ika", PitchOpcodes::hertzOfOctave));
    }
    if (table.wants("octpch", "Octave and pitch class to decimal octaves")) {
      table.add(Form.pure("ik", setup -> PitchOpcodes::octaveOfPitch));
    }
    if (table.wants("octcps", "Hertz to decimal octaves")) {
      table.add(Form.pure("ik", PitchOpcodes::octaveOfHertz));
    }
    if (table.wants("pchoct", "Decimal octaves to octave and pitch class")) {
      table.add(Form.pure("ik", setup -> PitchOpcodes::pitchOfOctave));
    }
    if (table.wants("cpsmidinn", "A MIDI note number to hertz")) {
      for (Form form : Form.pure("ik", PitchOpcodes::hertzOfMidiNote)) {
        table.add(form.with(Trait.MAY_FAIL));
      }
    }
    if (table.wants("cps2pch", "Octave and step to hertz, in any equal temperament or a table's")) {
      table.add(Temperament.form());
    }
    if (table.wants("octave", "Octaves to a ratio")) {
      table.add(Form.pure("ika", setup -> x -> Math.pow(2, x)));
    }
    if (table.wants("semitone", "Semitones to a ratio")) {
      table.add(Form.pure("ika", setup -> PitchOpcodes::semitones));
    }
    if (table.wants("cent", "Cents to a ratio")) {
      table.add(Form.pure("ika", setup -> x -> Math.pow(2, x / 1200)));
    }
    if (table.wants("mtof", "A MIDI note number, or an array of them, to hertz")) {
      table.add(MidiPitch.forms(true));
    }
    if (table.wants("ftom", "Hertz to a MIDI note number")) {
      table.add(MidiPitch.forms(false));
    }
    if (table.wants("mton", "A MIDI note number to a name such as 4C#")) {
      table.add(NoteNames.toName());
    }
    if (table.wants("ntom", "A name such as 4C# to a MIDI note number")) {
      table.add(NoteNames.toNote());
    }
    if (table.wants("ntof", "A name such as 4C# to hertz")) {
      table.add(NoteNames.toHertz());
    }
    if (table.wants("octmidinn", "A MIDI note number to decimal octaves")) {
      table.add(Form.pure("ik", setup -> note -> KeyScale.OCTAVE.of(note, setup)));
    }
    if (table.wants("pchmidinn", "A MIDI note number to octave and pitch class")) {
      table.add(Form.pure("ik", setup -> note -> KeyScale.PITCH.of(note, setup)));
    }
    if (table.wants("pchtom", "Octave and pitch class to a MIDI note number")) {
      table.add(Form.pure("ik", setup -> PitchOpcodes::midiNoteOfPitch));
    }
    if (table.wants("cpsxpch", "As cps2pch, with any repeating interval and base")) {
      table.add(Temperament.ofAnyInterval());
    }
    if (table.wants("cpstun", "A key to hertz by a tuning table, on a trigger")) {
      table.add(Tuning.triggered());
    }
    if (table.wants("cpstuni", "A key to hertz by a tuning table, at init")) {
      table.add(Tuning.atInit());
    }
    if (table.wants("powoftwo", "2 to a power")) {
      table.add(Form.pure("ika", setup -> x -> Math.pow(2, x)));
    }
    if (table.wants("logbtwo", "A coarse logarithm to base 2")) {
      table.add(Form.pure("ika", setup -> PitchOpcodes::steppedLog2));
    }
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
    return Math.pow(2, count * (1.0 / 12));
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
      return Math.pow(2, (note - 69) / 12) * setup.tuning();
    };
  }
}
