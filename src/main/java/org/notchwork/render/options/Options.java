package org.notchwork.render.options;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.notchwork.audio.Container;
import org.notchwork.audio.SampleFormat;
import org.notchwork.lang.source.Position;
import org.notchwork.lang.source.Problem;
import org.notchwork.lang.source.WorkingFolder;

/**
 * What the flags ask for. Any flag can be asked for by its row; the fields hold what several flags
 * decide together, or what needs working out. A number that is 0 was not given. Later flags replace
 * earlier ones.
 */
public final class Options {
  private static final int MAX_THREADS = 256;
  private static final double DEFAULT_LIMITER = 0.5;

  private static final int MAX_WARNINGS = 20;

  private final List<Given> flags = new ArrayList<>();
  private final Map<String, Given> macroFlags = new HashMap<>();
  private final List<Problem> warnings = new ArrayList<>();

  public final List<String> files = new ArrayList<>();
  public final Map<String, String> orchestraMacros = new LinkedHashMap<>();
  public final Map<String, String> scoreMacros = new LinkedHashMap<>();
  public final Map<Integer, String> numberedStrings = new LinkedHashMap<>();

  /** The process's environment, with what --env: has changed. */
  public final Map<String, String> environment;

  /** The same, with only the changes that the user made. */
  public final Map<String, String> usersEnvironment;

  public final WorkingFolder folder;

  public @Nullable String output;
  public boolean writesSound = true;
  public @Nullable Container container;

  public SampleFormat sampleFormat = SampleFormat.INT16;

  // As --format spells them, for the kinds of WAV and of byte that the two above leave open.
  String containerName = "";
  String samplesName = "";

  public @Nullable Argument input;

  public double sampleRate;
  public double controlRate;
  public int ksmps;
  public int channels;
  public int inputChannels;
  public double fullScale;
  public double tempo;
  public boolean sampleAccurate;
  public boolean cleanPhasers;

  /** The level, relative to full scale, toward which the output is limited. */
  public double limiter;

  public double duration;
  public int threads;
  public boolean quiet;
  public boolean syntaxCheckOnly;

  /** Whether the piece is put on a sound, which leaves its real-time and output flags unheeded. */
  boolean isEffect;

  Options(Map<String, String> environment, WorkingFolder folder) {
    this.folder = folder;
    this.environment = new HashMap<>(environment);
    usersEnvironment = new HashMap<>(environment);
  }

  /** For callers that must never open a microphone because a piece asks for one. */
  public void dropLiveInput() {
    if (input != null && isDevice(input.text(), "adc")) {
      input = null;
    }
  }

  public boolean has(Flag flag) {
    return last(flag) != null;
  }

  /** The use of a flag that counts, if it was given. */
  public @Nullable Given last(Flag flag) {
    List<Given> all = all(flag);
    return all.isEmpty() ? null : all.get(all.size() - 1);
  }

  /** Every use of a flag, in order. */
  public List<Given> all(Flag flag) {
    List<Given> all = new ArrayList<>();
    for (Given given : flags) {
      if (given.flag() == flag) {
        all.add(given);
      }
    }
    return all;
  }

  public double number(Flag flag, double otherwise) {
    Given given = last(flag);
    return given == null ? otherwise : given.number();
  }

  /** Whether the piece is to start from the values that its front end saved. */
  public boolean usesPanel() {
    return has(Flag.PANEL) || has(Flag.SET) || has(Flag.PRESET);
  }

  /** Whether the piece's own folder is searched for the files that it reads. */
  public boolean looksBesidePiece() {
    Given given = last(Flag.DEFAULT_PATHS);
    return given == null || !given.name().startsWith("--no-");
  }

  /** Where the flags are not taken as they may have been meant. */
  public List<Problem> warnings() {
    return warnings;
  }

  void warn(@Nullable Position position, String message) {
    if (warnings.size() < MAX_WARNINGS) {
      warnings.add(Problem.warning(position, message));
    }
  }

  void add(Given given) {
    flags.add(given);
    if (given.flag().value() == Value.COUNT && given.wholeNumber() != given.number()) {
      String taken = given.wholeNumber() == 0 ? "is ignored" : "counts as " + given.wholeNumber();
      warn(
          given.argument().position(),
          "as in Csound, "
              + given.name()
              + " takes a whole number, so "
              + given.text()
              + " "
              + taken);
    }
    String text = given.text();
    switch (given.flag()) {
      case OUTPUT -> {
        output = text;
        writesSound = !text.equals("null") && !has(Flag.INIT_ONLY);
      }
      case INIT_ONLY -> {
        syntaxCheckOnly = false;
        writesSound = false;
      }
      case NO_SOUND -> writesSound = false;
      case WAV -> {
        container = Container.WAV;
        containerName = "wav";
      }
      case AIFF -> container = Container.AIFF;
      case AU -> container = Container.AU;
      case RAW -> container = Container.RAW;
      case INT8 -> Formats.choose(given.name().equals("-8") ? "uchar" : "schar", this);
      case COMPANDED -> Formats.choose(given.name().equals("-a") ? "alaw" : "ulaw", this);
      case INT16 -> Formats.choose("short", this);
      case INT24 -> Formats.choose("24bit", this);
      case INT32 -> Formats.choose("long", this);
      case FLOAT -> Formats.choose("float", this);
      case FORMAT -> Formats.apply(given, this);
      case LIMITER -> limiter = limiterLevel(given);
      case INPUT -> input = new Argument(text, given.argument().position());
      case SAMPLE_RATE -> sampleRate = (float) given.number();
      case CONTROL_RATE -> controlRate = (float) given.number();
      case KSMPS -> ksmps = given.wholeNumber();
      case CHANNELS -> channels = given.wholeNumber();
      case INPUT_CHANNELS -> inputChannels = given.wholeNumber();
      case FULL_SCALE -> fullScale = given.wholeNumber();
      case SAMPLE_ACCURATE -> sampleAccurate = true;
      case PHASER_STATE -> cleanPhasers = asksForCleanPhasers(given);
      case TEMPO -> tempo = tempoAfter(given);
      case DURATION -> duration = given.number();
      case ORCHESTRA_MACRO -> define(given, orchestraMacros);
      case SCORE_MACRO -> define(given, scoreMacros);
      case STRSET ->
          numberedStrings.put(
              (int) given.numberIn(given.name().substring("--strset".length())), text);
      case ENVIRONMENT -> {
        setVariable(environment, given.subject(), text);
        if (given.byUser()) {
          setVariable(usersEnvironment, given.subject(), text);
        }
      }
      case SYNTAX_CHECK -> syntaxCheckOnly = true;
      case MESSAGE_LEVEL -> quiet = given.number() == 0;
      case THREADS -> threads = Math.min(given.wholeNumber(), MAX_THREADS);
      default -> {}
    }
  }

  /** Quirk: of two definitions on one command line or in one file, the first counts. */
  private void define(Given given, Map<String, String> macros) {
    Given earlier = macroFlags.get(given.name());
    if (earlier == null || !earlier.hasOriginOf(given)) {
      macroFlags.put(given.name(), given);
      macros.put(given.subject(), given.text());
    } else if (!earlier.text().equals(given.text())) {
      warn(
          given.argument().position(),
          "as in Csound, the first " + given.name() + " counts, and not this one");
    }
  }

  /** NAME+=folder adds to a search path. */
  private static void setVariable(Map<String, String> variables, String name, String value) {
    boolean appends = name.endsWith("+");
    String bare = appends ? name.substring(0, name.length() - 1) : name;
    String old = appends ? variables.getOrDefault(bare, "") : "";
    variables.put(bare, old.isEmpty() ? value : old + ";" + value);
  }

  void appendToVariable(String name, String value) {
    setVariable(environment, name + "+", value);
  }

  /** In Csound, -t 0 asks for the sorted score, and leaves the tempo. */
  private double tempoAfter(Given given) {
    if (given.number() == 0) {
      return tempo;
    }
    Value.POSITIVE.check(given);
    return given.number();
  }

  private static double limiterLevel(Given given) {
    double level = given.text().isEmpty() ? DEFAULT_LIMITER : given.number();
    if (level < 0 || level > 1) {
      throw given.argument().error("--limiter takes a level from 0 to 1, not " + given.text());
    }
    return level;
  }

  private static boolean asksForCleanPhasers(Given given) {
    String state = given.text();
    if (!state.equals("clean") && !state.equals("csound")) {
      throw given.argument().error("--phaser-state is 'clean' or 'csound', not '" + state + "'");
    }
    return state.equals("clean");
  }

  /** Whether the name given to -o or -i stands for a sound card: dac, dac2, adc:hw and so on. */
  public static boolean isDevice(String name, String kind) {
    if (name.equals("devaudio") || name.equals(kind) || name.startsWith(kind + ":")) {
      return true;
    }
    int end = kind.length();
    while (end < name.length() && Character.isDigit(name.charAt(end))) {
      end++;
    }
    return name.startsWith(kind) && end == name.length();
  }
}
