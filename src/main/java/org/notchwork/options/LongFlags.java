package org.notchwork.options;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.notchwork.audio.Container;
import org.notchwork.audio.SampleFormat;
import org.notchwork.source.Spelling;

/** What each long flag means. The one-letter flags are synonyms of these. */
public final class LongFlags {
  private static final int MAX_THREADS = 256;
  private static final double DEFAULT_LIMITER = 0.5;

  private static final String WITH_VALUE =
      " output input format sample-rate control-rate ksmps nchnls nchnls_i 0dbfs tempo"
          + " messagelevel num-threads duration phaser-state ";
  private static final String SWITCHES =
      " nosound wave aiff au noheader sample-accurate syntax-check-only limiter ";

  /** Real-time and display flags, which cannot change a file. */
  private static final String HARMLESS =
      " iobufsamps hardwarebufsamps nodisplays displays asciidisplay postscriptdisplay heartbeat"
          + " nopeaks notify rewrite verbose print_version defer-gen1 m-amps m-range m-warnings"
          + " m-raw m-dB m-colours m-colors m-benchmarks messageolevel csd-line-nums midi-device"
          + " midi-key midi-key-cps midi-key-oct midi-key-pch midi-velocity midi-velocity-amp"
          + " terminate-on-midi aft-zero expression-opt no-expression-opt default-paths new-parser"
          + " old-parser sched realtime ";

  private static final String HARMLESS_SETTINGS =
      " rtaudio rtmidi msg_color ignore_csopts max_str_len raw_controller_mode mute_tracks server"
          + " output_stream input_stream noninterleaved ";

  private static final String CSOUND_ONLY =
      " orc cscore midifile midioutfile i-only ircam ogg mpeg score-in logfile keep-sorted-score"
          + " simple-sorted-score utility extract-score list-opcodes dither dither-uniform"
          + " dither-triangular opcode-dir opcode-lib no-default-paths sinesize daemon port udp-echo"
          + " fftlib vbr vbr-quality devices midi-devices get-system-sr use-system-sr"
          + " default-ksmps ";

  private final Options options;

  LongFlags(Options options) {
    this.options = options;
  }

  /** The flags that do something, with their dashes. */
  public static List<String> names() {
    List<String> names = new ArrayList<>();
    for (String name : (WITH_VALUE.trim() + SWITCHES + "omacro: smacro: env:").split(" ")) {
      names.add("--" + name);
    }
    return names;
  }

  static boolean needsValue(String name) {
    return isIn(WITH_VALUE, name.substring(2));
  }

  private static boolean isIn(String list, String name) {
    return name.indexOf(' ') < 0 && list.contains(" " + name + " ");
  }

  void apply(Argument argument, String name, String value) {
    switch (name) {
      case "--output" -> {
        options.output = value;
        options.writesSound = !value.equals("null");
      }
      case "--nosound" -> options.writesSound = false;
      case "--input" -> options.input = new Argument(value, argument.position());
      case "--wave" -> options.container = Container.WAV;
      case "--aiff" -> options.container = Container.AIFF;
      case "--au" -> options.container = Container.AU;
      case "--noheader" -> options.container = Container.RAW;
      case "--format" -> format(argument, value);
      case "--sample-rate" -> options.sampleRate = (float) positive(argument, value);
      case "--control-rate" -> options.controlRate = (float) positive(argument, value);
      case "--ksmps" -> options.ksmps = count(argument, value);
      case "--nchnls" -> options.channels = count(argument, value);
      case "--nchnls_i" -> options.inputChannels = count(argument, value);
      case "--0dbfs" -> options.fullScale = positive(argument, value);
      case "--tempo" -> options.tempo = value.equals("0") ? 0 : positive(argument, value);
      case "--messagelevel" -> options.quiet = number(argument, value) == 0;
      case "--num-threads" -> options.threads = Math.min(count(argument, value), MAX_THREADS);
      case "--duration" -> options.duration = positive(argument, value);
      case "--sample-accurate" -> options.sampleAccurate = true;
      case "--syntax-check-only" -> options.syntaxCheckOnly = true;
      case "--limiter" -> limiter(argument, value);
      case "--phaser-state" -> phaserState(argument, value);
      default -> other(argument, name, value);
    }
  }

  /** A flag of the form -+name=value. */
  void applySetting(Argument argument) {
    String text = argument.text();
    String name = text.substring(2, text.contains("=") ? text.indexOf('=') : text.length());
    if (!isIn(HARMLESS_SETTINGS, name) && !name.startsWith("jack_") && !name.startsWith("id_")) {
      throw argument.unsupported("the setting -+" + name + " is not supported");
    }
  }

  private void other(Argument argument, String name, String value) {
    if (name.startsWith("--omacro:")) {
      options.orchestraMacros.put(suffix(argument, name), value);
    } else if (name.startsWith("--smacro:")) {
      options.scoreMacros.put(suffix(argument, name), value);
    } else if (name.startsWith("--env:")) {
      environment(suffix(argument, name), value);
    } else if (name.startsWith("--strset")) {
      options.numberedStrings.put(
          (int) number(argument, name.substring("--strset".length())), value);
    } else if (isIn(CSOUND_ONLY, name.substring(2))) {
      throw argument.unsupported("Csound's flag " + name + " is not supported");
    } else if (!isIn(HARMLESS, name.substring(2))) {
      throw argument.error("unknown flag " + name + Spelling.suggestion(name, names()));
    }
  }

  private static String suffix(Argument argument, String name) {
    int colon = name.indexOf(':');
    if (colon == name.length() - 1 || !argument.text().contains("=")) {
      throw argument.error("write " + name.substring(0, colon) + ":NAME=VALUE");
    }
    return name.substring(colon + 1);
  }

  /** NAME+=folder adds to a search path. */
  private void environment(String name, String value) {
    boolean appends = name.endsWith("+");
    String variable = appends ? name.substring(0, name.length() - 1) : name;
    String old = appends ? options.environment.get(variable) : null;
    options.environment.put(variable, old == null || old.isEmpty() ? value : old + ";" + value);
  }

  public static @Nullable SampleFormat sampleFormatNamed(String name) {
    return switch (name) {
      case "schar", "uchar" -> SampleFormat.INT8;
      case "short" -> SampleFormat.INT16;
      case "24bit" -> SampleFormat.INT24;
      case "long" -> SampleFormat.INT32;
      case "float" -> SampleFormat.FLOAT;
      case "double" -> SampleFormat.DOUBLE;
      default -> null;
    };
  }

  private void format(Argument argument, String value) {
    for (String part : value.split(":")) {
      SampleFormat samples = sampleFormatNamed(part);
      if (samples != null) {
        options.sampleFormat = samples;
        continue;
      }
      switch (part) {
        case "wav", "rf64" -> options.container = Container.WAV;
        case "aiff" -> options.container = Container.AIFF;
        case "au" -> options.container = Container.AU;
        case "flac" -> options.container = Container.FLAC;
        case "raw" -> options.container = Container.RAW;
        default ->
            throw argument.unsupported(
                "the format '"
                    + part
                    + "' is not supported; use short, 24bit, long, float or double,"
                    + " and wav, aiff, au, flac or raw");
      }
    }
  }

  private void limiter(Argument argument, String value) {
    options.limiter = value.isEmpty() ? DEFAULT_LIMITER : number(argument, value);
    if (options.limiter < 0 || options.limiter > 1) {
      throw argument.error("--limiter takes a level from 0 to 1, not " + value);
    }
  }

  private void phaserState(Argument argument, String value) {
    if (!value.equals("clean") && !value.equals("csound")) {
      throw argument.error("--phaser-state is 'clean' or 'csound', not '" + value + "'");
    }
    options.cleanPhasers = value.equals("clean");
  }

  private static int count(Argument argument, String value) {
    double number = positive(argument, value);
    if (number != (int) number) {
      throw argument.error(argument.text() + ": '" + value + "' is not a whole number");
    }
    return (int) number;
  }

  private static double positive(Argument argument, String value) {
    double number = number(argument, value);
    if (number <= 0) {
      throw argument.error(argument.text() + ": the value must be above 0, not " + value);
    }
    return number;
  }

  private static double number(Argument argument, String value) {
    double number;
    try {
      number = Double.parseDouble(value);
    } catch (NumberFormatException e) {
      number = Double.NaN;
    }
    if (!Double.isFinite(number) || Character.isLetter(value.charAt(value.length() - 1))) {
      throw argument.error(argument.text() + ": '" + value + "' is not a number");
    }
    return number;
  }
}
