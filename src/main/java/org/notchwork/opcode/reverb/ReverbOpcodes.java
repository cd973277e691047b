package org.notchwork.opcode.reverb;

import static org.notchwork.unit.Row.row;

import org.jspecify.annotations.Nullable;
import org.notchwork.unit.Row;

/** The table of the reverb family. */
public final class ReverbOpcodes {
  private ReverbOpcodes() {}

  public static @Nullable Row find(String name) {
    return switch (name) {
      case "reverb" -> row("A reverb of four combs and two all-passes", Schroeder::new);
      case "nreverb", "reverb2" ->
          row("A reverb of damped combs and all-passes", DampedReverb::new);
      case "freeverb" ->
          row("A stereo reverb of eight combs and four all-passes a side", Freeverb::new);
      case "reverbsc" ->
          row("A stereo reverb of eight wandering delay lines", WaveguideReverb::new);
      case "babo" -> row("A stereo reverb from a model of a box-shaped room", BallInBox::new);
      case "ftconv" ->
          row(
              "Convolves with an impulse response in a table, in partitions",
              TableConvolution::new);
      case "liveconv" ->
          row(
              "Convolves with a response that can be replaced while it sounds",
              LiveConvolution::new);
      case "pconvolve" ->
          row("Convolves with an impulse response in a file, in partitions", FileConvolution::new);
      case "dconv" -> row("Convolves with a table directly, with no delay", DirectConvolution::new);
      default -> null;
    };
  }
}
