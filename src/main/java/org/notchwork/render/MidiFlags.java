package org.notchwork.render;

import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.notchwork.engine.midi.MidiSetup;
import org.notchwork.format.midifile.MidiFile;
import org.notchwork.lang.source.FileFinder;
import org.notchwork.lang.source.FoundFile;
import org.notchwork.lang.source.Position;
import org.notchwork.lang.source.Problem;
import org.notchwork.lang.source.Refusal;
import org.notchwork.render.options.Flag;
import org.notchwork.render.options.Given;
import org.notchwork.render.options.Options;
import org.notchwork.toolkit.midi.KeyScale;
import org.notchwork.unit.Setup;

/** Works out what the flags say about MIDI, and reads the file that they name. */
final class MidiFlags {
  private static final int HIGHEST_FIELD = 1000;

  private MidiFlags() {}

  static MidiSetup resolve(
      Options options, FileFinder files, Host host, Setup setup, Consumer<Problem> warnings) {
    // Where several are given, the first of these wins, whatever their order.
    Flag[] keyFlags = {Flag.MIDI_KEY, Flag.MIDI_KEY_CPS, Flag.MIDI_KEY_OCT, Flag.MIDI_KEY_PCH};
    int keyField = 0;
    KeyScale scale = null;
    for (int i = 0; i < keyFlags.length && keyField == 0; i++) {
      keyField = field(options, keyFlags[i]);
      scale = keyField == 0 ? null : KeyScale.values()[i];
    }
    int plainVelocity = field(options, Flag.MIDI_VELOCITY);
    MidiFile file = read(options, files, host);
    if (file != null) {
      file.warnings().forEach(warning -> warnings.accept(Problem.warning(null, warning)));
    }
    return new MidiSetup(
        file == null ? null : file.at(setup.controlRate()),
        options.has(Flag.END_WITH_MIDI),
        keyField,
        scale,
        plainVelocity > 0 ? plainVelocity : field(options, Flag.MIDI_VELOCITY_AMP),
        plainVelocity == 0,
        isOn(options.last(Flag.RAW_CONTROLLERS)),
        options.has(Flag.PRESSURE_AT_ZERO));
  }

  private static int field(Options options, Flag flag) {
    Given given = options.last(flag);
    if (given != null && given.number() > HIGHEST_FIELD) {
      throw given.error("the p-field may be at most " + HIGHEST_FIELD);
    }
    return given == null ? 0 : (int) given.number();
  }

  private static boolean isOn(@Nullable Given setting) {
    if (setting == null) {
      return false;
    }
    return switch (setting.text().toLowerCase(Locale.ROOT)) {
      case "", "1", "yes", "on", "true" -> true;
      case "0", "no", "off", "false" -> false;
      default -> throw setting.error("the value is 1 or 0, not " + setting.text());
    };
  }

  private static @Nullable MidiFile read(Options options, FileFinder files, Host host) {
    Given flag = options.last(Flag.MIDI_FILE);
    Position position = flag == null ? null : flag.argument().position();
    FoundFile found = flag == null || position != null ? files.embeddedMidi() : null;
    try {
      if (found == null && flag != null) {
        if (flag.text().equals("stdin") && position == null && host.readable() == null) {
          return MidiFile.read("stdin", System.in, mutedTracks(options));
        }
        found = files.midi(flag.text());
      }
      if (found == null) {
        return null;
      }
      try (InputStream in = found.open()) {
        return MidiFile.read(found.name(), in, mutedTracks(options));
      }
    } catch (FileFinder.NotFound e) {
      throw new Refusal(position, "-F: " + e.getMessage());
    } catch (IOException e) {
      throw new Refusal(position, "-F: cannot read " + e.getMessage());
    }
  }

  private static String mutedTracks(Options options) {
    Given given = options.last(Flag.MUTE_TRACKS);
    if (given != null && !given.text().matches("[01]*")) {
      throw given.error("write a 0 or a 1 for each track, as in 0010 to mute the third");
    }
    return given == null ? "" : given.text();
  }
}
