package org.notchwork.opcode.oscillator;

import static org.notchwork.unit.Row.row;

import org.jspecify.annotations.Nullable;
import org.notchwork.toolkit.table.Interpolation;
import org.notchwork.unit.Row;

/** The table of the oscillator family. */
public final class OscillatorOpcodes {
  private OscillatorOpcodes() {}

  public static @Nullable Row find(String name) {
    return switch (name) {
      case "oscil" -> row("A table oscillator", Oscillator.forms(Interpolation.NONE));
      case "oscili" ->
          row(
              "A table oscillator, with linear interpolation",
              Oscillator.forms(Interpolation.LINEAR));
      case "oscil3" ->
          row(
              "A table oscillator, with cubic interpolation",
              Oscillator.forms(Interpolation.CUBIC));
      case "poscil" ->
          row(
              "A table oscillator of precise pitch, with linear interpolation",
              PreciseOscillator.forms(false));
      case "poscil3" ->
          row(
              "A table oscillator of precise pitch, with cubic interpolation",
              PreciseOscillator.forms(true));
      case "oscils" -> row("A sine of fixed pitch, with no table", Sine.form());
      case "oscil1" -> row("Reads a table once, after a delay", OneShot.form(false));
      case "oscil1i" ->
          row("Reads a table once, after a delay, with linear interpolation", OneShot.form(true));
      case "oscilikt" ->
          row("A table oscillator whose table can change", SwitchingOscillator.forms());
      case "osciliktp" ->
          row("A table oscillator whose table and phase can change", ShiftingOscillator.form());
      case "osciln", "oscilx" -> row("Reads a table a given number of times", CountedCycles::new);
      case "oscbnk" -> row("A bank of oscillators, each with two LFOs and an equaliser", Bank::new);
      case "hsboscil" ->
          row("One wave in several octaves, with tone and brightness apart", OctaveStack::new);
      case "phasor" -> row("A ramp from 0 to 1 that repeats", Phasor.forms());
      case "syncphasor" ->
          row("A phasor that can restart another, or be restarted", SyncPhasor::new);
      case "lfo" -> row("A slow wave in one of six shapes", Lfo.forms());
      case "vibr" -> row("A vibrato whose depth and speed wander", Vibrato.preset());
      case "vibrato" ->
          row("A vibrato whose depth and speed wander by given amounts", Vibrato.full());
      case "lorenz" -> row("The three signals of Lorenz's chaotic equations", Lorenz::new);
      case "buzz" -> row("Equal harmonics, as a band-limited pulse", Buzz.form());
      case "gbuzz" -> row("A range of harmonics in a geometric series", GeneralBuzz.form());
      case "foscil" -> row("A pair of oscillators in frequency modulation", FmPair.form(false));
      case "foscili" ->
          row(
              "A pair of oscillators in frequency modulation, with linear interpolation",
              FmPair.form(true));
      case "vco" -> row("Analogue waveforms from an integrated pulse", Vco::new);
      case "vco2" -> row("Analogue waveforms from band-limited tables", BandLimited.form());
      case "vco2init" ->
          row(
              "Makes band-limited tables of a wave, for vco2 and other oscillators",
              MakeLadders.form());
      case "vco2ft" ->
          row("Gives the band-limited table that suits a frequency", RungNumber.performed());
      case "vco2ift" ->
          row("Gives the band-limited table that suits a frequency at init", RungNumber.atInit());
      case "mpulse" -> row("Single impulses at intervals", Impulses::new);
      default -> null;
    };
  }
}
