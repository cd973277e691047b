package org.notchwork.opcode.spectral;

import static org.notchwork.unit.Row.row;

import org.jspecify.annotations.Nullable;
import org.notchwork.unit.Form;
import org.notchwork.unit.Row;

/** The table of the spectral family. */
public final class SpectralOpcodes {
  private SpectralOpcodes() {}

  public static @Nullable Row find(String name) {
    return switch (name) {
      case "init" ->
          row("Gives variables their first values, or an array its size", Assignment.initialiser());
      case "=" -> row("Assigns", Assignment::new);
      case "pvsanal" -> row("Analyses a signal into a stream of spectra", Analysis::new);
      case "pvstanal" ->
          row("Analyses a sound in a table, at any speed and pitch", TableAnalysis::new);
      case "pvsinit" -> row("Starts a stream of spectra with nothing in it", Declarations.start());
      case "pvsosc" ->
          row("Makes the spectra of a sawtooth, square, pulse or sine wave", Harmonics::new);
      case "pvsbufread" -> row("Plays the spectra in a pvsbuffer from any time", Playback::new);
      case "pvsfromarray", "tab2pvs" ->
          row("Makes a stream of spectra from arrays", FromArrays.forms());
      case "mincer" ->
          row(
              "Plays a sound in a table at any time and pitch, each apart",
              TimeStretch.forms(false));
      case "temposcal" ->
          row(
              "Plays a sound in a table at any speed and pitch, each apart",
              TimeStretch.forms(true));
      case "cross2" ->
          row("Gives one signal the spectral envelope of another", CrossSynthesis::new);
      case "pvsgain" -> row("Makes a spectrum louder or softer", Gain::new);
      case "pvscale" -> row("Transposes a spectrum, and can keep its formants", Scale::new);
      case "pvshift" ->
          row("Adds to a spectrum's frequencies, and can keep its formants", Shift::new);
      case "pvswarp" -> row("Moves a spectrum's formants, and keeps its pitch", Warp::new);
      case "pvsmix" -> row("Takes each bin from the louder of two spectra", Mix::new);
      case "pvscross" ->
          row("Mixes two spectra's amplitudes, at the first one's frequencies", Cross::new);
      case "pvsfilter" -> row("Multiplies a spectrum's amplitudes by another's", Filter::new);
      case "pvsmorph" -> row("Goes part of the way from one spectrum to another", Morph::new);
      case "pvsvoc" -> row("Gives one spectrum the formants of another", Vocoder::new);
      case "pvsfreeze" -> row("Holds a spectrum's amplitudes, frequencies or both", Freeze::new);
      case "pvsmooth" -> row("Slows the changes in each bin with a low-pass", Smooth::new);
      case "pvsblur" -> row("Averages the spectra of some time", Blur::new);
      case "pvsbandp" -> row("Keeps a band of a spectrum", Band.form(true));
      case "pvsbandr" -> row("Removes a band of a spectrum", Band.form(false));
      case "pvsarp" -> row("Brings out one bin of a spectrum", Spotlight::new);
      case "pvsmaska" -> row("Multiplies a spectrum's amplitudes by a table", Mask.scaling());
      case "pvstencil" ->
          row("Scales the bins that are below the levels in a table", Mask.stencil());
      case "pvstrace" -> row("Keeps only the loudest bins", Trace.forms());
      case "pvsftr" ->
          row(
              "Overwrites a stream's amplitudes or frequencies from tables",
              TableExchange.reader());
      case "pvsynth" -> row("Turns a stream of spectra into sound by overlap-add", OverlapAdd::new);
      case "pvsadsyn" ->
          row("Turns a stream of spectra into sound with oscillators", OscillatorBank::new);
      case "pvsbuffer" -> row("Keeps the latest spectra for pvsbufread", Recording::new);
      case "pvsftw" ->
          row("Writes a stream's amplitudes and frequencies to tables", TableExchange.writer());
      case "pvs2array", "pvs2tab" -> row("Copies a spectrum to arrays", ToArrays.forms());
      case "pvsinfo" -> row("Tells how a stream of spectra was analysed", Declarations.describe());
      case "pvsbin" -> row("Gives one bin's amplitude and frequency", OneBin.forms());
      case "pvscent" ->
          row(
              "Gives a spectrum's centre of gravity",
              Form.atRates("ka", call -> new Centroid(call, false)));
      case "pvsbandwidth" ->
          row(
              "Gives a spectrum's spread around its centre of gravity",
              Form.atRate('k', call -> new Centroid(call, true)));
      case "pvspitch" -> row("Finds the pitch of a spectrum from its peaks", HarmonicPitch::new);
      case "ptrack" ->
          row("Follows a signal's pitch and level by its spectral peaks", PeakPitch::new);
      case "pitchamdf" ->
          row(
              "Follows a signal's pitch and level by its likeness to its past",
              DifferencePitch::new);
      default -> null;
    };
  }
}
