package org.notchwork.fuzz;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.notchwork.Engine;
import org.notchwork.Piece;
import org.notchwork.cli.crosscheck.PieceFiles;
import org.notchwork.format.midifile.Message;
import org.notchwork.format.midifile.MidiFile;
import org.notchwork.format.midifile.Sequence;
import org.notchwork.format.panel.Panel;
import org.notchwork.format.panel.Snapshots;
import org.notchwork.lang.orchestra.Overload;
import org.notchwork.lang.orchestra.Vocabulary;
import org.notchwork.lang.orchestra.check.Checker;
import org.notchwork.lang.score.EventLines;
import org.notchwork.lang.score.ScoreReader;
import org.notchwork.lang.source.CsdFile;
import org.notchwork.lang.source.FileFinder;
import org.notchwork.lang.source.Preprocessor;
import org.notchwork.lang.source.Problem;
import org.notchwork.lang.source.Refusal;
import org.notchwork.lang.source.SourceFile;
import org.notchwork.opcode.catalog.Catalog;
import org.notchwork.render.Compiled;
import org.notchwork.render.Host;
import org.notchwork.render.Sources;
import org.notchwork.render.frontend.Patches;
import org.notchwork.render.options.Request;

/** The parsers, as fuzzers call them. Any input may be refused, but none may crash or hang. */
public final class Targets {
  static final List<String> NAMES =
      List.of(
          "csd",
          "preprocessor",
          "orchestra",
          "codegen",
          "score",
          "flags",
          "midi",
          "cabbage",
          "csoundqt",
          "snaps",
          "wav",
          "w64",
          "aiff",
          "caf",
          "au",
          "flac",
          "ogg",
          "mp3");

  /** All the formats in one, for a round too short to start a fuzzer for each. */
  private static final String ANY_SOUND = "sound";

  private static final Host NO_FILES = new Host(Map.of(), List.of());

  /** The length that tools/fuzz allows the languages' targets. */
  private static final int LONGEST_SHORT_SEED = 384;

  /** The stored cases that show these are too long to be seeds. */
  private static final List<String> CONSTRUCTS =
      List.of(
          "opcode F, ak[], aS[]j\na1, S1[], i1 xin\nsetksmps 1\nk1[] init 2\nxout a1, k1\nendop",
          "opcode G, i, i\nxout xin:i() > 0 ? G(1) : 0x1F\nendop\ninstr 1, +A\np3 = G(@@4)\nendin",
          "instr 1\nk1 init 0\nwhile k1 < 2 do\nk1 += 1\nod\nuntil !(k1 == 0 || p4 != 1) do\nod\nendin",
          "instr 1\nif p4 > 0 ithen\nelseif p5 < 0 then\nelse\nif 1 < 2 kgoto x\nendif\nx:\nendin",
          "instr 1\ni1 = 0\nx:\ntimout 0, 1, y\nreinit x\ny: loop_lt i1, 1, 2, x\nrireturn\nendin",
          "gk1[][] init 2, 2\ngk1[0][1] = -gk1[1][0] ^ 2 # ~1,5\ngS1[] fillarray {{a}}, \"b\\n\"");

  /** Parses each signature once in all, and spends no time on suggesting a name. */
  private static final Vocabulary OPCODES =
      new Vocabulary() {
        private final Map<String, List<? extends Overload>> found = new HashMap<>();

        @Override
        public List<? extends Overload> formsOf(String name) {
          if (found.size() > 100_000) {
            found.values().removeIf(List::isEmpty);
          }
          return found.computeIfAbsent(name, any -> new Catalog(Map.of()).formsOf(name));
        }

        @Override
        public Collection<String> names() {
          return List.of("oscil");
        }
      };

  private Targets() {}

  /** Jazzer's entry point; {@code -Dtarget} picks the parser. */
  public static void fuzzerTestOneInput(byte[] input) {
    Shortcuts.expansions = 0;
    parse(System.getProperty("target"), input);
  }

  /**
   * Writes the seeds of some targets, or else of all, into a folder each, and prints their names.
   */
  public static void main(String[] folderAndTargets) throws IOException {
    List<String> named = List.of(folderAndTargets).subList(1, folderAndTargets.length);
    for (String target : named.isEmpty() ? NAMES : named) {
      if (!NAMES.contains(target) && !target.equals(ANY_SOUND)) {
        throw new IllegalArgumentException("the targets are " + NAMES);
      }
      Path corpus = Files.createDirectories(Path.of(folderAndTargets[0], target));
      List<byte[]> seeds = seeds(target);
      for (int i = 0; i < seeds.size(); i++) {
        Files.write(corpus.resolve("seed-" + i), seeds.get(i));
      }
      System.out.println(target);
    }
  }

  /** Returns whether the input was accepted. */
  static boolean parse(String target, byte[] input) {
    String text = new String(input, StandardCharsets.UTF_8);
    FileFinder files = FileFinder.none();
    try {
      switch (target) {
        case "csd" ->
            Sources.ofCsd(SourceFile.decode("f", input))
                .options(Request.of(List.of(), Map.of()), NO_FILES);
        case "preprocessor" ->
            (input.length % 2 == 0
                    ? Preprocessor.orchestra(SourceFile.of("f", text), Map.of(), files)
                    : Preprocessor.score(SourceFile.of("f", text), Map.of(), files))
                .positionOf(0);
        case "orchestra" ->
            Checker.programOf(
                Preprocessor.orchestra(SourceFile.of("f", text), Map.of(), files), OPCODES);
        case "codegen" ->
            link(
                Compiled.of(
                    Sources.ofTexts(SourceFile.of("f", text), null),
                    Request.of(List.of(), Map.of()).own(),
                    NO_FILES,
                    problem -> {}));
        case "score" -> readScoreOrEvents(text);
        case "midi" -> play(input);
        case "cabbage", "csoundqt" ->
            Panel.of(SourceFile.of("f", text), files).presets().read(files);
        case "snaps" -> Snapshots.parse(SourceFile.of("f", text), List.of());
        case "flags" ->
            Request.of(List.of(), Map.of())
                .forCsd(SourceFile.of("f", "\n" + text), List.of(), files);
        case ANY_SOUND -> SoundTargets.read(input);
        default -> {
          if (!SoundTargets.formatOf(input).equals(target)) {
            return false;
          }
          SoundTargets.read(input);
        }
      }
      return true;
    } catch (Refusal refusal) {
      quote(refusal);
      return false;
    } catch (IOException damaged) {
      return false;
    }
  }

  private static void quote(Refusal refusal) {
    for (Problem problem : refusal.problems()) {
      if (problem.position() != null) {
        problem.position().excerpt();
      }
    }
  }

  /** One text in eight is taken for a host's events. */
  private static void readScoreOrEvents(String text) {
    if (text.length() % 8 == 0) {
      EventLines.read("f", text);
    } else {
      readScore(text);
    }
  }

  static void readScore(String text) {
    SourceFile file = SourceFile.of("f", text);
    ScoreReader.read(
        Preprocessor.score(file, Map.of(), FileFinder.none()), String::length, problem -> {});
  }

  private static void link(Compiled piece) {
    piece.code().generateAll();
  }

  /** Reads a MIDI file, and gives all its messages to a small orchestra. */
  private static void play(byte[] input) throws IOException {
    Sequence events = MidiFile.read("f", new ByteArrayInputStream(input), "01").at(4410);
    String orchestra = "instr 1, 2\nout linsegr:a(cpsmidib:i(), 1, veloc(), 0.001, 0)\nendin";
    try (Engine engine = Piece.fromText(orchestra, "").compile().start()) {
      double[] block = new double[10];
      // A block after each message would itself be quadratic, in the notes that are held.
      int period = 1 + events.size() / 16;
      for (int i = 0; i < events.size(); i++) {
        int message = events.message(i);
        if (!events.isTempo(i)) {
          engine.sendMidi(message >> 16, Message.first(message), Message.second(message));
        }
        if (i % period == 0 || i == events.size() - 1) {
          engine.perform(block);
        }
      }
    }
  }

  static List<byte[]> seeds(String target) throws IOException {
    if (target.equals("midi")) {
      return List.of(
          Files.readAllBytes(Path.of("reference-outputs/cases/midi/phrase.mid")),
          Files.readAllBytes(Path.of("examples/phased-keys.mid")));
    }
    List<String> panels =
        switch (target) {
          case "cabbage" -> List.of(Patches.CABBAGE);
          case "csoundqt" -> List.of(Patches.CSOUNDQT);
          case "snaps" ->
              List.of(Patches.SNAPS, "<?xml?><ALL><PRESET0 PresetName='A' x=\"1\"/></ALL>");
          default -> List.of();
        };
    if (!panels.isEmpty()) {
      return panels.stream().map(text -> text.getBytes(StandardCharsets.UTF_8)).toList();
    }
    if (target.equals(ANY_SOUND)) {
      return SoundTargets.seeds();
    }
    if (NAMES.indexOf(target) >= NAMES.indexOf("wav")) {
      return SoundTargets.seeds().stream()
          .filter(seed -> SoundTargets.formatOf(seed).equals(target))
          .toList();
    }
    List<byte[]> seeds = new ArrayList<>();
    for (PieceFiles piece :
        PieceFiles.find(
            List.of(Path.of("reference-outputs/cases"), Path.of("src/main/resources")))) {
      SourceFile file = SourceFile.read(piece.paths().get(0), "seed");
      CsdFile csd = CsdFile.parse(file);
      String score = csd.score() == null ? "" : csd.score().text();
      String text =
          switch (target) {
            case "csd" -> file.text();
            case "score" -> score;
            case "flags" ->
                "-dWfo \"a b.wav\" -m0 -r 48000 --format=flac:24bit -+rtaudio=x --omacro:A=1 --env:SSDIR+=x --strset1=a ; no\n--limiter=0.5";
            case "orchestra", "codegen" -> csd.orchestra().text().replaceAll("(?m)^ *(;.*\n)?", "");
            default -> seeds.size() % 2 == 0 ? csd.orchestra().text() : score;
          };
      if (text.length() <= LONGEST_SHORT_SEED || List.of("csd", "codegen").contains(target)) {
        seeds.add(text.getBytes(StandardCharsets.UTF_8));
      }
    }
    if (target.equals("orchestra")) {
      CONSTRUCTS.forEach(text -> seeds.add(text.getBytes(StandardCharsets.UTF_8)));
    }
    return seeds;
  }
}
