package org.notchwork.opcode.envelope;

import static org.notchwork.unit.Row.row;

import org.jspecify.annotations.Nullable;
import org.notchwork.unit.AnyRate;
import org.notchwork.unit.Form;
import org.notchwork.unit.Row;

/** The table of the envelope family. */
public final class EnvelopeOpcodes {
  private static final String POINTS = "iStart, iDuration, iNext...";
  private static final String CURVES = "iStart, iDuration, iCurve, iNext...";
  private static final String STAGES = "iAttack, iDecay, iSustain, iRelease, iDelay=0";

  private EnvelopeOpcodes() {}

  public static @Nullable Row find(String name) {
    return switch (name) {
      case "line" -> row("A straight line through two points", Ramp.forms(false));
      case "linseg" -> row("Straight segments", AnyRate.both(POINTS, Lines::ofPoints));
      case "linsegb" ->
          row(
              "Straight segments, timed from the start of the note",
              AnyRate.both("iStart, iTime, iNext...", Lines::ofTimes));
      case "linsegr" ->
          row(
              "Straight segments, the last of them a release",
              AnyRate.both(POINTS, Released::linear));
      case "expon" -> row("An exponential curve through two points", Ramp.forms(true));
      case "expseg" -> row("Exponential segments", AnyRate.both(POINTS, Exponentials::ofPoints));
      case "expsega" ->
          row(
              "Exponential segments, timed to the sample",
              Form.of("aOut <- " + POINTS, Exponentials::ofPoints));
      case "expsegr" ->
          row(
              "Exponential segments, the last of them a release",
              AnyRate.both(POINTS, Released::exponential));
      case "cosseg" ->
          row("Half-cosine segments", AnyRate.both(POINTS, call -> new Cosines(call, false)));
      case "cossegr" ->
          row(
              "Half-cosine segments, the last of them a release",
              AnyRate.both(POINTS, call -> new Cosines(call, true)));
      case "transeg" ->
          row("Segments, each with its own curvature", AnyRate.both(CURVES, Curves::new));
      case "transegr" ->
          row(
              "Segments with their own curvatures, the last a release",
              AnyRate.both(CURVES, ReleasedCurves::new));
      case "linen" -> row("Applies a straight rise and decay", Trapezoid.forms());
      case "linenr" ->
          row("Applies a straight rise, and an exponential release", RiseAndRelease.forms());
      case "envlpx" ->
          row("Applies a rise from a table, a drift and an exponential decay", TableAttack.forms());
      case "envlpxr" ->
          row(
              "As envlpx, with a decay that waits for the note's release",
              ReleasedTableAttack.forms());
      case "adsr" ->
          row(
              "Straight attack, decay, sustain and release within the note",
              AnyRate.both(STAGES, Lines::ofStages));
      case "madsr" ->
          row(
              "Straight attack, decay and sustain, and a release after the note",
              AnyRate.both(STAGES + ", iUnused=-1", Released::linearStages));
      case "xadsr" ->
          row(
              "Exponential attack, decay, sustain and release within the note",
              AnyRate.both(STAGES, Exponentials::ofStages));
      case "mxadsr" ->
          row(
              "Exponential attack, decay and sustain, and a release after the note",
              AnyRate.both(STAGES + ", iUnused=-1", Released::exponentialStages));
      case "port" ->
          row(
              "Glides toward a value, with a fixed half-time",
              Form.of("kOut <- kIn, iHalfTime, iStart=0", call -> new Glide(call, false)));
      case "portk" ->
          row(
              "Glides toward a value, with a variable half-time",
              Form.of("kOut <- kIn, kHalfTime, iStart=0", call -> new Glide(call, true)));
      case "lag", "sc_lag" ->
          row("Smooths a value, closing a gap by 60 dB in a given time", Lag.forms("kSeconds"));
      case "lagud", "sc_lagud" ->
          row(
              "lag, with one time for rising and one for falling",
              Lag.forms("kRiseSeconds, kFallSeconds"));
      case "lineto" -> row("Goes to each new value in a straight line", Approach.onChange());
      case "tlineto" ->
          row("Goes to a value in a straight line, on a trigger", Approach.onTrigger());
      case "loopseg" ->
          row("Straight segments in a loop", LoopedSegments.form(LoopedSegments.Join.STRAIGHT));
      case "loopxseg" ->
          row(
              "Exponentially curved segments in a loop",
              LoopedSegments.form(LoopedSegments.Join.EXPONENTIAL));
      case "looptseg" ->
          row(
              "Segments in a loop, each with its own curvature",
              LoopedSegments.form(LoopedSegments.Join.CURVED));
      case "lpshold" -> row("Steps in a loop", LoopedSegments.form(LoopedSegments.Join.HELD));
      case "linlin" ->
          row("Maps a value or an array along a line, or blends two arrays", LinearMap.forms());
      case "bpf" ->
          row("Maps a value along straight lines through given points", BreakpointFunction.forms());
      default -> null;
    };
  }
}
