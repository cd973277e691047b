package org.notchwork.opcode.level;

import static org.notchwork.unit.Row.row;

import org.jspecify.annotations.Nullable;
import org.notchwork.unit.Form;
import org.notchwork.unit.Row;

/** The table of the level family. */
public final class LevelOpcodes {
  private LevelOpcodes() {}

  public static @Nullable Row find(String name) {
    return switch (name) {
      case "balance" -> row("Matches a signal's power to another's", Balance.form(false));
      case "balance2" ->
          row("Matches a signal's power to another's, sample by sample", Balance.form(true));
      case "rms" -> row("Measures a signal's level as a root mean square", Rms::new);
      case "gain" -> row("Brings a signal to a given root mean square", Gain::new);
      case "peak" -> row("Holds the largest magnitude so far", HighWaterMark::new);
      case "max_k" -> row("A signal's peak, extreme or mean between triggers", Statistic::new);
      case "follow" -> row("Follows a signal's peaks, interval by interval", PeakFollower::new);
      case "follow2" ->
          row("Follows a signal's level, with an attack and a release", EnvelopeFollower::new);
      case "compress" ->
          row(
              "Compresses, limits, expands or gates one signal by another's level",
              Compressor.form(0));
      case "compress2" -> row("compress, in decibels from full scale", Compressor.form(90));
      case "dam" ->
          row("Compresses or expands on either side of a threshold", SteppedCompressor::new);
      case "clip" -> row("Limits a signal with a soft knee", SoftClip::new);
      case "limit" -> row("Clamps a value between two bounds", Confine.forms(Confine.Way.LIMIT));
      case "wrap" -> row("Wraps a value round between two bounds", Confine.forms(Confine.Way.WRAP));
      case "mirror" ->
          row("Reflects a value between two bounds", Confine.forms(Confine.Way.MIRROR));
      case "fold" -> row("Adds aliasing by holding samples", Foldover::new);
      case "distort" -> row("Shapes a signal through a table, keeping its level", Distortion::new);
      case "distort1" -> row("Distorts through a tanh whose halves can be bent", LopsidedTanh::new);
      case "exciter" -> row("Makes new high partials from a signal's treble", Exciter::new);
      case "powershape" -> row("Raises a signal to a power, keeping its sign", PowerShaper::new);
      case "polynomial" -> row("Shapes a signal through a polynomial", Polynomial.form(false));
      case "chebyshevpoly" ->
          row("Shapes a signal through a sum of Chebyshev polynomials", Polynomial.form(true));
      case "pdclip" ->
          row("Stretches part of a phasor's range, and clips the rest", PhaseClip::new);
      case "pdhalf" -> row("Moves the time at which a phasor is halfway", PhaseKnee.form(true));
      case "pdhalfy" ->
          row("Moves the value that a phasor has at half time", PhaseKnee.form(false));
      case "denorm" ->
          row("Adds noise too small to hear, against subnormal numbers", TinyNoise::new);
      case "pan2" -> row("Places a signal between two channels", Pan::new);
      case "ntrpol" -> row("Crossfades between two values", Form.atRates("ika", Crossfade::new));
      case "sum" -> row("Adds its inputs", Sum::new);
      case "product" -> row("Multiplies its inputs", Product::new);
      case "mac" -> row("Adds signals, each with its own gain", SumOfProducts.withControlGains());
      case "maca" -> row("Adds the products of pairs of signals", SumOfProducts.withAudioGains());
      case "expcurve" -> row("Bends the range 0 to 1 into an exponential curve", Bend.form(false));
      case "logcurve" -> row("Bends the range 0 to 1 into a logarithmic curve", Bend.form(true));
      case "scale" ->
          row("Maps a value from one range onto another", Form.atRate('k', Rescale::new));
      default -> null;
    };
  }
}
