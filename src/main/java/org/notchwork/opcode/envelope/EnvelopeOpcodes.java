package org.notchwork.opcode.envelope;

import static org.notchwork.unit.Row.row;

import org.jspecify.annotations.Nullable;
import org.notchwork.unit.Form;
import org.notchwork.unit.Row;

/** The table of the envelope family. */
public final class EnvelopeOpcodes {

  private EnvelopeOpcodes() {}

  public static @Nullable Row find(String name) {
    return switch (name) {
      case "line" ->
          row(
              "A straight line through two points",
              Form.atRate('k', call -> new Ramp(call, false)),
              Form.of(AudioLine::new));
      case "linseg" -> row("Straight segments", Form.atRates("ka", Lines::ofPoints));
      case "linsegb" ->
          row(
              "Straight segments, timed from the start of the note",
              Form.atRates("ka", Lines::ofTimes));
      case "linsegr" ->
          row(
              "Straight segments, the last of them a release",
              Form.atRates("ka", Released::linear));
      case "triglinseg", "trigLinseg" ->
          row("Straight segments that a trigger sets off", Form.atRates("ak", TriggeredLines::new));
      case "expon" ->
          row(
              "An exponential curve through two points",
              Form.atRates("ka", call -> new Ramp(call, true)));
      case "expseg" -> row("Exponential segments", Form.atRates("ka", Exponentials::ofPoints));
      case "expsega" -> row("Exponential segments, timed to the sample", Exponentials::ofPoints);
      case "expsegr" ->
          row(
              "Exponential segments, the last of them a release",
              Form.atRates("ka", Released::exponential));
      case "cosseg" ->
          row("Half-cosine segments", Form.atRates("ka", call -> new Cosines(call, false)));
      case "cossegr" ->
          row(
              "Half-cosine segments, the last of them a release",
              Form.atRates("ka", call -> new Cosines(call, true)));
      case "transeg" ->
          row("Segments, each with its own curvature", Form.atRates("ka", Curves::new));
      case "transegr" ->
          row(
              "Segments with their own curvatures, the last a release",
              Form.atRates("ka", ReleasedCurves::new));
      case "linen" -> row("Applies a straight rise and decay", Form.atRates("ka", Trapezoid::new));
      case "linenr" ->
          row(
              "Applies a straight rise, and an exponential release",
              Form.atRates("ka", RiseAndRelease::new));
      case "envlpx" ->
          row(
              "Applies a rise from a table, a drift and an exponential decay",
              Form.atRates("ka", TableAttack::new));
      case "envlpxr" ->
          row(
              "As envlpx, with a decay that waits for the note's release",
              Form.atRates("ka", ReleasedTableAttack::new));
      case "adsr" ->
          row(
              "Straight attack, decay, sustain and release within the note",
              Form.atRates("ka", Lines::ofStages));
      case "madsr" ->
          row(
              "Straight attack, decay and sustain, and a release after the note",
              Form.atRates("ka", Released::linearStages));
      case "xadsr" ->
          row(
              "Exponential attack, decay, sustain and release within the note",
              Form.atRates("ka", Exponentials::ofStages));
      case "mxadsr" ->
          row(
              "Exponential attack, decay and sustain, and a release after the note",
              Form.atRates("ka", Released::exponentialStages));
      case "port" ->
          row("Glides toward a value, with a fixed half-time", call -> new Glide(call, false));
      case "portk" ->
          row("Glides toward a value, with a variable half-time", call -> new Glide(call, true));
      case "lag", "sc_lag" ->
          row(
              "Smooths a value, closing a gap by 60 dB in a given time",
              Form.atRates("ka", call -> new Lag(call, false)));
      case "lagud", "sc_lagud" ->
          row(
              "lag, with one time for rising and one for falling",
              Form.atRates("ka", call -> new Lag(call, true)));
      case "lineto" ->
          row("Goes to each new value in a straight line", call -> new Approach(call, false));
      case "tlineto" ->
          row("Goes to a value in a straight line, on a trigger", call -> new Approach(call, true));
      case "loopseg" ->
          row(
              "Straight segments in a loop",
              call -> new LoopedSegments(call, LoopedSegments.Join.STRAIGHT));
      case "loopxseg" ->
          row(
              "Exponentially curved segments in a loop",
              call -> new LoopedSegments(call, LoopedSegments.Join.EXPONENTIAL));
      case "looptseg" ->
          row(
              "Segments in a loop, each with its own curvature",
              call -> new LoopedSegments(call, LoopedSegments.Join.CURVED));
      case "lpshold" ->
          row("Steps in a loop", call -> new LoopedSegments(call, LoopedSegments.Join.HELD));
      case "linlin" ->
          row("Maps a value or an array along a line, or blends two arrays", LinearMap.forms());
      case "bpf" ->
          row("Maps a value along straight lines through given points", BreakpointFunction.forms());
      default -> null;
    };
  }
}
