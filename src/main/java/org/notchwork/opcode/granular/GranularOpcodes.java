package org.notchwork.opcode.granular;

import static org.notchwork.unit.Row.row;

import org.jspecify.annotations.Nullable;
import org.notchwork.lang.orchestra.Trait;
import org.notchwork.unit.Form;
import org.notchwork.unit.Row;

/** The table of the granular family. */
public final class GranularOpcodes {
  private GranularOpcodes() {}

  public static @Nullable Row find(String name) {
    return switch (name) {
      case "fof" ->
          row("A formant, made of bursts of a sine", call -> new Formant(call, false))
              .with(Trait.MAY_FAIL);
      case "fof2" ->
          row(
                  "As fof, with a starting phase and a glide for each burst",
                  call -> new Formant(call, true))
              .with(Trait.MAY_FAIL);
      case "fog" ->
          row("As fof, with bursts from a moving place in a sampled sound", SampledBursts::new)
              .with(Trait.MAY_FAIL);
      case "grain" -> row("A cloud of windowed grains from a table", Grains::new);
      case "grain3" ->
          row("A train of windowed waves, with random pitch and phase", WaveTrain::new)
              .with(Trait.MAY_FAIL);
      case "granule" ->
          row(
              "Voices that each play grains and gaps, on their way through a sound",
              Form.of(Granules::new).with(Trait.CHANGES_TABLES, Granules::hasThreshold));
      case "sndwarp" ->
          row("Stretches and transposes a mono table with overlapping windows", Warp.forms(1));
      case "sndwarpst" -> row("As sndwarp, for a stereo table", Warp.forms(2));
      case "syncgrain" ->
          row(
                  "Grains at a steady rate, from a pointer that moves through a table",
                  TableStream::new)
              .with(Trait.MAY_FAIL);
      case "syncloop" ->
          row("As syncgrain, with a loop whose ends can move", LoopStream::new)
              .with(Trait.MAY_FAIL);
      case "diskgrain" ->
          row("As syncgrain, from a sound file", FileStream::new).with(Trait.MAY_FAIL);
      case "partikkel" ->
          row("Grains of four waves and a pulse train, with masks, sweeps and FM", Particles::new);
      case "partikkelsync" ->
          row("The pulses and phase of a partikkel's grain clock", ClockTap.forms());
      default -> null;
    };
  }
}
