package org.notchwork.opcode.space;

import static org.notchwork.unit.Row.row;

import org.jspecify.annotations.Nullable;
import org.notchwork.unit.Row;

/** The table of the space family. */
public final class SpaceOpcodes {
  private SpaceOpcodes() {}

  public static @Nullable Row find(String name) {
    return switch (name) {
      case "pan" ->
          row("Places a sound in a square of four speakers, by a table's curve", SquarePan::new);
      case "locsig" ->
          row("Places a sound at an angle and a distance, in 2 or 4 channels", Locator::new);
      case "locsend" -> row("The last locsig's share for a reverb", ReverbSend::new);
      case "vbaplsinit" -> row("Says where the speakers are, for vbap", Layouts.forms());
      case "vbap" ->
          row("Pans between the two or three speakers nearest to a direction", VectorPan.forms());
      case "vbap4" -> row("As vbap, with at least 4 outputs", VectorPan.withOutputs(4));
      case "vbap8" -> row("As vbap, with at least 8 outputs", VectorPan.withOutputs(8));
      case "vbap16" -> row("As vbap, with at least 16 outputs", VectorPan.withOutputs(16));
      case "bformenc1" ->
          row("Encodes a direction as Ambisonics of order 1, 2 or 3", AmbisonicEncoder.forms());
      case "bformdec1" ->
          row("Decodes Ambisonics for one of five speaker layouts", AmbisonicDecoder.forms());
      case "doppler" ->
          row("Delays a moving source by its distance, which bends its pitch", Doppler::new);
      default -> null;
    };
  }
}
