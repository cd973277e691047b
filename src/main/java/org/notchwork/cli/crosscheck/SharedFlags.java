package org.notchwork.cli.crosscheck;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.notchwork.lang.source.Refusal;
import org.notchwork.render.options.Flag;
import org.notchwork.render.options.Given;
import org.notchwork.render.options.Options;
import org.notchwork.render.options.Request;

/**
 * The user's render flags, as each side is given them.
 *
 * @param oursAlone the names of those that Csound has nothing like
 */
public record SharedFlags(List<String> ours, List<String> csounds, List<String> oursAlone) {
  public static final SharedFlags NONE = new SharedFlags(List.of(), List.of(), List.of());

  private static final Pattern WORD = Pattern.compile("(?:\"[^\"]*\"|'[^']*'|[^\\s\"'])+|(\\S)");

  /** Words are parted by blanks, except between quotes. Refuses what cannot be checked, by name. */
  public static SharedFlags of(String line) {
    List<String> words = new ArrayList<>();
    for (Matcher word = WORD.matcher(line); word.find(); ) {
      if (word.group(1) != null) {
        throw new Refusal(null, "--flags has a " + word.group() + " that is never closed");
      }
      words.add(word.group().replaceAll("\"([^\"]*)\"|'([^']*)'", "$1$2"));
    }
    Options options = Request.of(words, Map.of()).own();
    if (!options.files.isEmpty()) {
      throw new Refusal(null, "--flags takes only flags, not '" + options.files.get(0) + "'");
    }
    SharedFlags flags = new SharedFlags(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    for (Flag flag : Flag.values()) {
      options.all(flag).forEach(flags::share);
    }
    return flags;
  }

  private void share(Given given) {
    List<String> words = spelt(given);
    ours.addAll(given.flag() == Flag.FLAG_FILE ? List.of() : words);
    switch (given.flag()) {
      case INPUT,
          MIDI_FILE,
          SAMPLE_RATE,
          CONTROL_RATE,
          KSMPS,
          DEFAULT_KSMPS,
          CHANNELS,
          INPUT_CHANNELS,
          FULL_SCALE,
          SINE_SIZE,
          SAMPLE_ACCURATE,
          BUFFER,
          LIMITER,
          TEMPO,
          SKIP,
          END_WITH_MIDI,
          MUTE_TRACKS,
          MIDI_KEY,
          MIDI_KEY_CPS,
          MIDI_KEY_OCT,
          MIDI_KEY_PCH,
          MIDI_VELOCITY,
          MIDI_VELOCITY_AMP,
          PRESSURE_AT_ZERO,
          RAW_CONTROLLERS,
          ORCHESTRA_MACRO,
          SCORE_MACRO,
          STRSET,
          ENVIRONMENT,
          DEFAULT_PATHS ->
          csounds.addAll(words);
      case PHASER_STATE, THREADS -> oursAlone.add(given.name());
      case PANEL, SET, PRESET, DURATION -> {} // Csound is given these as code
      case FLAG_FILE, MESSAGE_LEVEL -> {}
      default ->
          throw new Refusal(
              null,
              "--flags cannot take "
                  + given.name()
                  + ", since crosscheck has both sides write a file of doubles, with no device");
    }
  }

  /** As Csound wants it. A file is named from the root, since both sides work in other folders. */
  private static List<String> spelt(Given given) {
    String text = given.text();
    if (given.flag() == Flag.INPUT || given.flag() == Flag.MIDI_FILE) {
      if (Options.isDevice(text, "adc") || text.equals("stdin") || text.equals("-")) {
        throw new Refusal(
            null, "--flags cannot take " + given.name() + " " + text + ": both sides need a file");
      }
      text = Files.exists(Path.of(text)) ? Path.of(text).toAbsolutePath().toString() : text;
    }
    if (text.isEmpty()) {
      return List.of(given.name() + (given.name().contains("macro:") ? "=" : ""));
    }
    return given.name().length() == 2
        ? List.of(given.name(), text)
        : List.of(given.name() + "=" + text);
  }
}
