package org.notchwork.opcode.oscillator;

import static org.notchwork.unit.Row.row;

import org.jspecify.annotations.Nullable;
import org.notchwork.lang.orchestra.Passes;
import org.notchwork.lang.orchestra.Trait;
import org.notchwork.toolkit.table.Interpolation;
import org.notchwork.unit.Form;
import org.notchwork.unit.Row;
import org.notchwork.unit.Step;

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
              Form.atRates("ak", call -> new PreciseOscillator(call, false)));
      case "poscil3" ->
          row(
              "A table oscillator of precise pitch, with cubic interpolation",
              Form.atRates("ak", call -> new PreciseOscillator(call, true)));
      case "oscils" -> row("A sine of fixed pitch, with no table", Sine::new);
      case "oscil1" ->
          row(
              "Reads a table once, after a delay",
              Form.atRate('k', call -> new OneShot(call, false)));
      case "oscil1i" ->
          row(
              "Reads a table once, after a delay, with linear interpolation",
              Form.atRate('k', call -> new OneShot(call, true)));
      case "oscilikt" ->
          row(
                  "A table oscillator whose table can change",
                  Form.atRates("ak", SwitchingOscillator::new))
              .with(Trait.MAY_FAIL);
      case "osciliktp" ->
          row("A table oscillator whose table and phase can change", ShiftingOscillator::new)
              .with(Trait.MAY_FAIL);
      case "osciln", "oscilx" -> row("Reads a table a given number of times", CountedCycles::new);
      case "oscbnk" ->
          row(
              "A bank of oscillators, each with two LFOs and an equaliser",
              Form.of(Bank::new).with(Trait.CHANGES_TABLES, Bank::keepsDraws));
      case "hsboscil" ->
          row("One wave in several octaves, with tone and brightness apart", OctaveStack::new);
      case "phasor" -> row("A ramp from 0 to 1 that repeats", Form.atRates("ak", Phasor::new));
      case "syncphasor" ->
          row("A phasor that can restart another, or be restarted", SyncPhasor::new);
      case "phasorbnk" ->
          row(
              "A bank of phasors, of which an index picks one",
              Form.atRates("ak", PhasorBank::new));
      case "lphasor" -> row("A place in a table that moves into a loop", LoopingPhasor::new);
      case "lfo" -> row("A slow wave in one of six shapes", Form.atRates("ka", Lfo::new));
      case "vibr" -> row("A vibrato whose depth and speed wander", call -> new Vibrato(call, true));
      case "vibrato" ->
          row(
              "A vibrato whose depth and speed wander by given amounts",
              call -> new Vibrato(call, false));
      case "lorenz" -> row("The three signals of Lorenz's chaotic equations", Lorenz::new);
      case "planet" -> row("The orbit of a planet around two stars", Planet::new);
      case "gendy" ->
          row(
              "A wave of straight lines whose corners wander at random",
              Form.atRates("ka", StochasticLines::new));
      case "gendyc" -> row("As gendy, with curves", Form.atRates("ka", StochasticCurves::new));
      case "wterrain" ->
          row("The height along an ellipse on a surface of two tables", Terrain::new);
      case "adsynt" -> row("Partials whose frequencies and levels are in tables", Partials::new);
      case "buzz" -> row("Equal harmonics, as a band-limited pulse", Buzz::new);
      case "gbuzz" -> row("A range of harmonics in a geometric series", GeneralBuzz::new);
      case "foscil" ->
          row("A pair of oscillators in frequency modulation", call -> new FmPair(call, false));
      case "foscili" ->
          row(
              "A pair of oscillators in frequency modulation, with linear interpolation",
              call -> new FmPair(call, true));
      case "crosspm" -> row("Two oscillators that modulate each other's phase", CrossedPair::new);
      case "squinewave" ->
          row("A wave between a sine, a square and a saw, with hard sync", Squine.forms());
      case "vco" -> row("Analogue waveforms from an integrated pulse", Vco::new);
      case "vco2" -> row("Analogue waveforms from band-limited tables", BandLimited::new);
      case "vco2init" ->
          row(
              "Makes band-limited tables of a wave, for vco2 and other oscillators",
              Form.initOnly(MakeLadders::new).with(Trait.CHANGES_TABLES));
      case "vco2ft" ->
          row(
              "Gives the band-limited table that suits a frequency",
              Step.form(Passes.PERFORMANCE, RungNumber::new));
      case "vco2ift" ->
          row(
              "Gives the band-limited table that suits a frequency at init",
              Step.form(Passes.INIT, RungNumber::new));
      case "mpulse" -> row("Single impulses at intervals", Impulses::new);
      default -> null;
    };
  }
}
