package org.notchwork.opcode.catalog;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.notchwork.opcode.array.ArrayOpcodes;
import org.notchwork.opcode.bus.BusOpcodes;
import org.notchwork.opcode.delay.DelayOpcodes;
import org.notchwork.opcode.envelope.EnvelopeOpcodes;
import org.notchwork.opcode.event.EventOpcodes;
import org.notchwork.opcode.file.FileOpcodes;
import org.notchwork.opcode.filter.FilterOpcodes;
import org.notchwork.opcode.flow.FlowOpcodes;
import org.notchwork.opcode.granular.GranularOpcodes;
import org.notchwork.opcode.level.LevelOpcodes;
import org.notchwork.opcode.live.LiveOpcodes;
import org.notchwork.opcode.math.MathOpcodes;
import org.notchwork.opcode.midi.MidiOpcodes;
import org.notchwork.opcode.oscillator.OscillatorOpcodes;
import org.notchwork.opcode.phaser.PhaserOpcodes;
import org.notchwork.opcode.physical.PhysicalOpcodes;
import org.notchwork.opcode.pitch.PitchOpcodes;
import org.notchwork.opcode.random.RandomOpcodes;
import org.notchwork.opcode.rate.RateOpcodes;
import org.notchwork.opcode.reverb.ReverbOpcodes;
import org.notchwork.opcode.sampler.SamplerOpcodes;
import org.notchwork.opcode.sound.SoundOpcodes;
import org.notchwork.opcode.space.SpaceOpcodes;
import org.notchwork.opcode.spectral.SpectralOpcodes;
import org.notchwork.opcode.table.TableOpcodes;
import org.notchwork.opcode.text.TextOpcodes;
import org.notchwork.opcode.widget.WidgetOpcodes;
import org.notchwork.unit.Form;
import org.notchwork.unit.Row;

/**
 * The families of built-in opcodes. Where several have a name, its forms are tried in this order.
 */
enum Family {
  PHASER,
  OSCILLATOR,
  SAMPLER,
  GRANULAR,
  PHYSICAL,
  ENVELOPE,
  RANDOM,
  FILTER,
  DELAY,
  REVERB,
  SPACE,
  LEVEL,
  RATE,
  TABLE,
  SOUND_IO,
  FILE,
  BUS,
  WIDGET,
  FLOW,
  EVENT,
  MIDI,
  LIVE_CODE,
  MATH,
  PITCH,
  ARRAY,
  TEXT,
  SPECTRAL;

  @Nullable Row find(String name, Function<String, List<Form>> builtIn) {
    return switch (this) {
      case PHASER -> PhaserOpcodes.find(name);
      case OSCILLATOR -> OscillatorOpcodes.find(name);
      case SAMPLER -> SamplerOpcodes.find(name);
      case GRANULAR -> GranularOpcodes.find(name);
      case PHYSICAL -> PhysicalOpcodes.find(name);
      case ENVELOPE -> EnvelopeOpcodes.find(name);
      case RANDOM -> RandomOpcodes.find(name);
      case FILTER -> FilterOpcodes.find(name);
      case DELAY -> DelayOpcodes.find(name);
      case REVERB -> ReverbOpcodes.find(name);
      case SPECTRAL -> SpectralOpcodes.find(name);
      case SPACE -> SpaceOpcodes.find(name);
      case LEVEL -> LevelOpcodes.find(name);
      case RATE -> RateOpcodes.find(name);
      case TABLE -> TableOpcodes.find(name);
      case SOUND_IO -> SoundOpcodes.find(name);
      case FILE -> FileOpcodes.find(name);
      case BUS -> BusOpcodes.find(name);
      case WIDGET -> WidgetOpcodes.find(name);
      case FLOW -> FlowOpcodes.find(name);
      case EVENT -> EventOpcodes.find(name);
      case LIVE_CODE -> LiveOpcodes.find(name);
      case MIDI -> MidiOpcodes.find(name);
      case MATH -> MathOpcodes.find(name);
      case PITCH -> PitchOpcodes.find(name);
      case ARRAY -> ArrayOpcodes.find(name, builtIn);
      case TEXT -> TextOpcodes.find(name);
    };
  }

  String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
