package org.notchwork.render.options;

import static org.notchwork.render.options.Flag.Use.HARMLESS;
import static org.notchwork.render.options.Flag.Use.OBEYED;
import static org.notchwork.render.options.Flag.Use.REFUSED;
import static org.notchwork.render.options.Value.ATTACHED;
import static org.notchwork.render.options.Value.COUNT;
import static org.notchwork.render.options.Value.NONE;
import static org.notchwork.render.options.Value.NUMBER;
import static org.notchwork.render.options.Value.POSITIVE;
import static org.notchwork.render.options.Value.TEXT;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Every flag that a render takes. Parsing, help and completion follow from these rows, and a test
 * holds docs/rendering.md to them.
 *
 * <p>To add a flag, add a row, and ask {@link Options} for it where it has its effect. A row gives
 * the flag's names and then what help calls its value. A name that ends in * is a prefix.
 */
public enum Flag {
  OUTPUT(OBEYED, "-o --output FILE", TEXT, "A file (default test.wav), a folder, stdout or dac"),
  WRITE_IN(OBEYED, "--write-in FOLDER", TEXT, "Let fout and its like write files, there only"),
  NO_SOUND(OBEYED, "-n --nosound", NONE, "Perform, and write nothing"),
  WAV(OBEYED, "-W --wave", NONE, "WAV. With no such flag, the extension decides"),
  AIFF(OBEYED, "-A --aiff", NONE, "AIFF"),
  AU(OBEYED, "--au", NONE, "AU"),
  RAW(OBEYED, "-h --noheader", NONE, "Samples with no header"),
  INT16(OBEYED, "-s", NONE, "16 bits, the default"),
  INT24(OBEYED, "-3", NONE, "24 bits"),
  INT32(OBEYED, "-l", NONE, "32 bits"),
  FLOAT(OBEYED, "-f", NONE, "Floats"),
  INT8(OBEYED, "-8 -c", NONE, "8 bits, unsigned or signed, where the file has the choice"),
  COMPANDED(OBEYED, "-a -u", NONE, "A-law or mu-law"),
  DITHER(
      OBEYED,
      "-Z --dither --dither-triangular --dither-uniform",
      ATTACHED,
      "Dither for -s and -c; -Z0 for none"),
  TAGS(
      OBEYED,
      "-+id_title -+id_artist -+id_comment -+id_date -+id_copyright -+id_scopyright -+id_software",
      ATTACHED,
      "A tag for the file, as in -+id_title=TEXT"),
  FORMAT(OBEYED, "--format TYPE:SAMPLES", TEXT, "Either or both by name, as in flac:24bit"),
  LIMITER(OBEYED, "--limiter LEVEL", ATTACHED, "Csound's soft limiter"),
  INPUT(OBEYED, "-i --input FILE", TEXT, "The audio input: a file, stdin, or adc to record"),

  SAMPLE_RATE(OBEYED, "-r --sample-rate HZ", POSITIVE, "Override sr"),
  CONTROL_RATE(OBEYED, "-k --control-rate HZ", POSITIVE, "Override kr"),
  KSMPS(OBEYED, "--ksmps N", COUNT, "Override ksmps"),
  CHANNELS(OBEYED, "--nchnls N", COUNT, "Override nchnls"),
  INPUT_CHANNELS(OBEYED, "--nchnls_i N", COUNT, "Override nchnls_i"),
  FULL_SCALE(OBEYED, "--0dbfs N", COUNT, "Override 0dbfs"),
  DEFAULT_KSMPS(OBEYED, "--default-ksmps N", POSITIVE, "For a header with neither ksmps nor kr"),
  SINE_SIZE(OBEYED, "--sinesize N", COUNT, "The built-in sine gets the next power of two above N"),
  SAMPLE_ACCURATE(OBEYED, "--sample-accurate", NONE, "Start and end notes between control periods"),
  BUFFER(
      OBEYED, "-b --iobufsamps FRAMES", NUMBER, "Live: a step. Also pconvolve's default partition"),
  PHASER_STATE(OBEYED, "--phaser-state clean", TEXT, "Carry no phaser feedback between notes"),

  TEMPO(OBEYED, "-t --tempo BPM", NUMBER, "Read the score's beats at this tempo"),
  SKIP(OBEYED, "-+skip_seconds SECONDS", NUMBER, "Start late"),
  DURATION(OBEYED, "--duration SECONDS", POSITIVE, "Stop early"),

  LINE_EVENTS(OBEYED, "-L --score-in FILE", TEXT, "More score lines, from stdin, a FIFO or a file"),
  MIDI_FILE(OBEYED, "-F --midifile FILE", TEXT, "Play a MIDI file, or stdin"),
  END_WITH_MIDI(OBEYED, "-T --terminate-on-midi", NONE, "Stop when the MIDI file ends"),
  MUTE_TRACKS(OBEYED, "-+mute_tracks 010", ATTACHED, "Leave out each track that has a 1"),
  MIDI_KEY(OBEYED, "--midi-key N", COUNT, "Give a MIDI note's key to p-field N"),
  MIDI_KEY_CPS(OBEYED, "--midi-key-cps N", COUNT, "The same, in hertz"),
  MIDI_KEY_OCT(OBEYED, "--midi-key-oct N", COUNT, "The same, in decimal octaves"),
  MIDI_KEY_PCH(OBEYED, "--midi-key-pch N", COUNT, "The same, as octave and pitch class"),
  MIDI_VELOCITY(OBEYED, "--midi-velocity N", COUNT, "Give a MIDI note's velocity to p-field N"),
  MIDI_VELOCITY_AMP(OBEYED, "--midi-velocity-amp N", COUNT, "The same, as an amplitude"),
  PRESSURE_AT_ZERO(OBEYED, "--aft-zero", NONE, "Aftertouch starts at 0, not at 127"),
  RAW_CONTROLLERS(OBEYED, "-+raw_controller_mode 1", ATTACHED, "No controller has a meaning"),

  PANEL(OBEYED, "--panel", NONE, "Start from the values saved in a Cabbage or CsoundQt panel"),
  SET(OBEYED, "--set NAME=VALUE", TEXT, "Set a control, or glide as in NAME=200@0,2000@8"),
  PRESET(OBEYED, "--preset NAME", TEXT, "Start from a preset that the panel stores"),

  ORCHESTRA_MACRO(OBEYED, "--omacro:* NAME=TEXT", ATTACHED, "Define a macro for the orchestra"),
  SCORE_MACRO(OBEYED, "--smacro:* NAME=TEXT", ATTACHED, "Define a macro for the score"),
  STRSET(OBEYED, "--strset* N=TEXT", ATTACHED, "Define a numbered string"),
  ENVIRONMENT(OBEYED, "--env:* NAME=TEXT", ATTACHED, "Set SSDIR, SFDIR or INCDIR; += appends"),
  DEFAULT_PATHS(
      OBEYED, "--no-default-paths --default-paths", NONE, "Whether to look beside the piece"),
  FLAG_FILE(OBEYED, "-@ FILE", TEXT, "Read more flags"),

  SYNTAX_CHECK(OBEYED, "--syntax-check-only", NONE, "Compile, and perform nothing"),
  WATCH(OBEYED, "--watch", NONE, "Render again whenever a file of the piece is saved"),
  INIT_ONLY(OBEYED, "-I --i-only", NONE, "Run only the init passes, and write nothing"),
  LOG(OBEYED, "-O --logfile FILE", TEXT, "Where messages go; null drops all but errors"),
  MESSAGE_LEVEL(OBEYED, "-m --messagelevel N", NUMBER, "With 0, no progress and no summary"),
  THREADS(OBEYED, "-j --num-threads N", COUNT, "Threads (default: all). The sound is the same"),
  DEVICE_BUFFER(OBEYED, "-B --hardwarebufsamps FRAMES", NUMBER, "Live: what the sound card holds"),
  MIDI_DEVICE(
      OBEYED, "-M --midi-device DEVICE", TEXT, "Live: a MIDI input by number or name; a for all"),
  AUDIO_DRIVER(
      OBEYED, "-+rtaudio null", ATTACHED, "Play nothing, in real time. Any other is Java Sound"),
  MIDI_DRIVER(OBEYED, "-+rtmidi null", ATTACHED, "Open no MIDI device"),
  DEVICES(OBEYED, "--devices --midi-devices", ATTACHED, "List the sound cards and MIDI inputs"),
  LIST_OPCODES(OBEYED, "-z --list-opcodes*", ATTACHED, "List the opcodes"),

  MIDI_OUTPUT(HARMLESS, "-Q", TEXT, "No opcode sends MIDI"),
  DRIVER_SETTINGS(
      HARMLESS,
      "-+jack_* -+server -+output_stream -+input_stream -+noninterleaved --sched"
          + " -+alsaseq_client -+rtscheduler --realtime",
      NONE,
      "They tune drivers and priorities"),
  DISPLAYS(
      HARMLESS,
      "-d -g -G --nodisplays --displays --asciidisplay --postscriptdisplay",
      NONE,
      "Nothing is drawn"),
  HEARTBEAT(HARMLESS, "-H --heartbeat", ATTACHED, "Progress has its own form"),
  MESSAGES(
      HARMLESS,
      "-v -N --verbose --notify --print_version --messageolevel --m-amps --m-range --m-warnings"
          + " --m-raw --m-dB --m-colours --m-colors --m-benchmarks --csd-line-nums -+msg_color"
          + " -+no-msg_color --udp-echo",
      NONE,
      "They choose among Csound's own messages"),
  HEADER_UPKEEP(HARMLESS, "-K -R --nopeaks --rewrite", NONE, "They leave the samples alone"),
  INTERNALS(
      HARMLESS,
      "-D --defer-gen1 --expression-opt --no-expression-opt --new-parser --old-parser"
          + " --sco-parser --fftlib -+max_str_len",
      NONE,
      "They tune Csound's insides"),
  IGNORE_OPTIONS(
      HARMLESS, "-+ignore_csopts -+no-ignore_csopts", NONE, "Csound 6.18.1 does not heed it"),
  LONE_ORCHESTRA(HARMLESS, "--orc", NONE, "An orchestra is known by its content"),
  SORTED_SCORE(
      HARMLESS, "--keep-sorted-score --simple-sorted-score", NONE, "No score.srt is written"),
  PLUGINS(
      HARMLESS,
      "--opcode-lib --opcode-dir --opcode-omit",
      NONE,
      "No plugin is loaded, so an opcode from one is refused by its own name"),
  ABOUT(HARMLESS, "--help --version", NONE, "The command line answers them; a piece cannot ask"),

  ENCODINGS(REFUSED, "-J --ircam --ogg --mpeg --vbr --vbr-quality", NONE, ""),
  SYSTEM_RATE(
      REFUSED,
      "--get-system-sr --use-system-sr",
      NONE,
      "Java Sound does not tell a card's own rate; give one with -r"),

  MIDI_OUTPUT_FILE(REFUSED, "--midioutfile", NONE, "No opcode sends MIDI"),
  SERVER(
      REFUSED,
      "--daemon --port --udp-console --udp-mirror-console",
      NONE,
      "A piece opens no socket"),
  UTILITY(REFUSED, "-U --utility", NONE, "Csound's utilities are programs of their own"),
  CSCORE(REFUSED, "-C --cscore", NONE, "It needs a program in C"),
  EXTRACT(REFUSED, "-x --extract-score", NONE, "Use -+skip_seconds and --duration");

  /** What becomes of a flag. */
  public enum Use {
    OBEYED,
    /** Accepted, because it cannot change the result. */
    HARMLESS,
    /** An error that names it. */
    REFUSED
  }

  private final Use use;
  private final String words;
  private final Value value;
  private final String meaning;

  Flag(Use use, String words, Value value, String meaning) {
    this.use = use;
    this.words = words + " ";
    this.value = value;
    this.meaning = meaning;
  }

  /** The row for a name with its dashes, such as -o, --output or --omacro:SIZE. */
  public static @Nullable Flag named(String name) {
    for (Flag flag : values()) {
      if (flag.answersTo(name)) {
        return flag;
      }
    }
    return null;
  }

  private boolean answersTo(String name) {
    for (int at = 0; words.startsWith("-", at); ) {
      int end = words.indexOf(' ', at);
      boolean isPrefix = words.charAt(end - 1) == '*';
      int length = end - at - (isPrefix ? 1 : 0);
      if ((isPrefix || length == name.length()) && words.regionMatches(at, name, 0, length)) {
        return true;
      }
      at = end + 1;
    }
    return false;
  }

  /** The names of all obeyed flags, for completion and for suggestions. */
  public static List<String> obeyedNames() {
    List<String> names = new ArrayList<>();
    for (Flag flag : values()) {
      if (flag.use == OBEYED) {
        names.addAll(flag.names());
      }
    }
    return names;
  }

  public List<String> names() {
    List<String> names = new ArrayList<>();
    for (String word : words.split(" ")) {
      if (word.startsWith("-")) {
        names.add(word.replace("*", ""));
      }
    }
    return names;
  }

  /** As help shows it: "-o, --output=FILE". */
  public String usage() {
    String[] all = words.split(" ");
    String last = all[all.length - 1];
    String names = String.join(", ", names());
    if (last.startsWith("-")) {
      return names;
    }
    String name = all[all.length - 2];
    if (name.endsWith("*")) {
      return names + last;
    }
    String joined = (name.length() == 2 ? " " : "=") + last;
    return names + (value == ATTACHED ? "[" + joined + "]" : joined);
  }

  /** Whether a piece's own use of it counts when the piece is put on a sound as an effect. */
  boolean shapesAnEffect() {
    return switch (this) {
      case SAMPLE_RATE, CONTROL_RATE, KSMPS, DEFAULT_KSMPS, CHANNELS, INPUT_CHANNELS -> true;
      case FULL_SCALE, SINE_SIZE, SAMPLE_ACCURATE, PHASER_STATE, LIMITER, TEMPO -> true;
      case ORCHESTRA_MACRO, SCORE_MACRO, STRSET, ENVIRONMENT, DEFAULT_PATHS, FLAG_FILE -> true;
      case MIDI_FILE, MUTE_TRACKS, PRESSURE_AT_ZERO, RAW_CONTROLLERS, MIDI_VELOCITY -> true;
      case MIDI_KEY, MIDI_KEY_CPS, MIDI_KEY_OCT, MIDI_KEY_PCH, MIDI_VELOCITY_AMP -> true;
      case PANEL, SET, PRESET -> true;
      default -> false;
    };
  }

  public Use use() {
    return use;
  }

  Value value() {
    return value;
  }

  /** What it does; or why it is harmless; or, if it is refused, why or what to do instead. */
  public String meaning() {
    return meaning;
  }
}
