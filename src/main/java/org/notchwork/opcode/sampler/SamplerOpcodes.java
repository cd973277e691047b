package org.notchwork.opcode.sampler;

import static org.notchwork.unit.Row.row;

import org.jspecify.annotations.Nullable;
import org.notchwork.unit.Row;

/** The table of the sampler family. */
public final class SamplerOpcodes {
  private SamplerOpcodes() {}

  public static @Nullable Row find(String name) {
    return switch (name) {
      case "loscil" ->
          row("Plays a sampled sound from a table, with its loops", Sampler.forms(false));
      case "loscil3" -> row("As loscil, with cubic interpolation", Sampler.forms(true));
      case "lposcil" ->
          row("Plays a table into a loop whose ends can move", call -> new MovingLoop(call, false));
      case "lposcil3" ->
          row("As lposcil, with cubic interpolation", call -> new MovingLoop(call, true));
      case "flooper" -> row("Plays a table into a fixed loop with a crossfade", FixedLoop.forms());
      case "flooper2" ->
          row(
              "Loops a table with a crossfade: forward, backward, or to and fro",
              CrossfadedLoop.forms());
      case "sndloop" -> row("Records its input when switched on, and then loops it", LiveLoop::new);
      case "waveset" -> row("Stretches a signal by repeating each of its cycles", Wavesets::new);
      case "paulstretch" ->
          row(
              "Stretches a table greatly, by giving its spectra random phases",
              SmearedStretch::new);
      case "bbcutm" ->
          row("Cuts a signal into random repeats and stutters, on a beat", BeatCutter::new);
      default -> null;
    };
  }
}
