package org.notchwork.render;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.notchwork.engine.codegen.ProgramCode;
import org.notchwork.engine.midi.MidiSetup;
import org.notchwork.format.panel.Panel;
import org.notchwork.lang.orchestra.Program;
import org.notchwork.lang.orchestra.Trait;
import org.notchwork.lang.orchestra.check.Checker;
import org.notchwork.lang.score.Score;
import org.notchwork.lang.score.ScoreEvent;
import org.notchwork.lang.score.ScoreReader;
import org.notchwork.lang.source.CsdFile;
import org.notchwork.lang.source.FileFinder;
import org.notchwork.lang.source.MappedText;
import org.notchwork.lang.source.Position;
import org.notchwork.lang.source.Preprocessor;
import org.notchwork.lang.source.Problem;
import org.notchwork.lang.source.Refusal;
import org.notchwork.opcode.catalog.Catalog;
import org.notchwork.render.frontend.Patch;
import org.notchwork.render.options.Options;
import org.notchwork.toolkit.gen.TableMaker;
import org.notchwork.unit.Setup;

/** A piece that has been checked, and can be performed any number of times. */
public record Compiled(
    Options options,
    Setup setup,
    ProgramCode code,
    Score score,
    MidiSetup midi,
    FileFinder files,
    Host host,
    Sources sources,
    @Nullable Patch patch) {
  private static final double OPEN_ENDED_SECONDS = 3600;

  /** Throws a {@link Refusal} with all that is wrong in the orchestra and in the score. */
  public static Compiled of(
      Sources sources, Options options, Host host, Consumer<Problem> warnings) {
    try {
      return BigStack.callFromTop(new Compilation(sources, options, host, warnings));
    } catch (OutOfMemoryError e) {
      throw new Refusal(null, "the piece needs more memory than the Java heap's limit (-Xmx)");
    }
  }

  /** Only the orchestra, checked. Throws a {@link Refusal}. */
  public static Program programOf(Sources sources, Options options, Host host) {
    FileFinder files = sources.files(options, host);
    return BigStack.call(
        () ->
            Checker.programOf(
                Preprocessor.orchestra(sources.orchestra(), options.orchestraMacros, files),
                new Catalog(host.opcodes())));
  }

  public Program program() {
    return code.program();
  }

  Compiled with(Patch attached) {
    return new Compiled(options, setup, code, score, midi, files, host, sources, attached);
  }

  /** The same orchestra and patch at other rates, with another score. */
  public Compiled refitted(Options rates, Score played) {
    Setup fitted = Header.resolve(program(), rates);
    ProgramCode made = fitted.equals(setup) ? code : new ProgramCode(program(), fitted);
    MidiSetup timed = MidiFlags.resolve(rates, files, host, fitted, told -> {});
    return new Compiled(rates, fitted, made, played, timed, files, host, sources, patch);
  }

  /** The same, with another way to its files. */
  public Compiled with(FileFinder other) {
    return new Compiled(options, setup, code, score, midi, other, host, sources, patch);
  }

  /** Whether the score only keeps a panel open, and says nothing of when to stop. */
  public boolean isOpenEnded() {
    return patch != null
        && options.usesPanel()
        && seconds() >= OPEN_ENDED_SECONDS
        && options.duration == 0;
  }

  /** Whether a run stops when the file of -i does. */
  boolean endsWithInput() {
    return isOpenEnded()
        && options.input != null
        && !Options.isDevice(options.input.text(), "adc")
        && program().has(Trait.READS_AUDIO_INPUT);
  }

  /** The length as written, unless a flag ends the piece sooner. */
  public double seconds() {
    double written = Math.min(score.seconds(), midi.periodsToEnd() / setup.controlRate());
    return options.duration > 0 ? options.duration : written;
  }

  public boolean isEndless() {
    if (isOpenEnded()) {
      return !endsWithInput();
    }
    return score.endlessEvent() != null
        && options.duration == 0
        && midi.periodsToEnd() / setup.controlRate() >= Score.ENDLESS
        && !program().has(Trait.MAY_END_PERFORMANCE);
  }

  /** Whether only a note makes it endless, and the orchestra may turn that note off. */
  public boolean mayYetEnd() {
    ScoreEvent endless = score.endlessEvent();
    return endless != null
        && endless.kind() == ScoreEvent.Kind.NOTE
        && !isOpenEnded()
        && program().has(Trait.ENDS_OTHER_NOTES);
  }

  Refusal refusalOfEndless(String remedy) {
    ScoreEvent endless = score.endlessEvent();
    Position position = endless == null ? null : endless.position();
    String cause =
        endless == null
            ? "a score of an hour or more only keeps a panel open"
            : position == null
                ? "with no score, the piece never ends"
                : "this makes the score last for ever";
    String orMidi =
        midi.file() == null || midi.endsWithFile() ? "" : ", or end with the MIDI file by -T";
    return new Refusal(position, cause + "; " + remedy + orMidi);
  }

  private record Compilation(
      Sources sources, Options options, Host host, Consumer<Problem> warnings)
      implements Supplier<Compiled> {
    @Override
    public Compiled get() {
      CsdFile csd = sources.csd();
      if (csd != null) {
        csd.warnings().forEach(warnings);
      }
      options.warnings().forEach(warnings);
      if (options.usesPanel()) {
        Patching.searchFromThePiece(sources, options);
      }
      FileFinder files = sources.files(options, host);
      Catalog catalog = new Catalog(host.opcodes());
      Panel panel = options.usesPanel() ? sources.panel(files) : null;
      MappedText orchestra = sources.orchestra();
      Map<String, String> macros = options.orchestraMacros;
      if (panel != null) {
        orchestra = panel.prelude().before(orchestra);
        macros = panel.prelude().macrosFor(orchestra, macros);
      }
      Program program;
      try {
        program = Checker.programOf(Preprocessor.orchestra(orchestra, macros, files), catalog);
      } catch (Refusal refusal) {
        throw withThoseOfScore(refusal, files);
      }
      program.warnings().forEach(warnings);
      if (panel != null) {
        Patching.complete(panel, program, options);
      }
      Setup setup = Header.resolve(program, options);
      Map<String, Integer> numbers = program.declared().names();
      Score score = readScore(files, name -> numbers.getOrDefault(name, 0));

      Compiled plain =
          new Compiled(
              options,
              setup,
              new ProgramCode(program, setup),
              score,
              MidiFlags.resolve(options, files, host, setup, warnings),
              files,
              host,
              sources,
              null);
      return panel != null || program.has(Trait.MAKES_WIDGETS)
          ? Patching.attach(plain, panel, warnings)
          : plain;
    }

    /** So that one run names everything that a piece lacks. */
    private Refusal withThoseOfScore(Refusal ofOrchestra, FileFinder files) {
      List<Problem> problems = new ArrayList<>(ofOrchestra.problems());
      try {
        readScore(files, name -> 1);
      } catch (Refusal ofScore) {
        problems.addAll(ofScore.problems());
      }
      return new Refusal(problems);
    }

    private Score readScore(FileFinder files, ToIntFunction<String> numberOfName) {
      MappedText text = sources.score();
      if (text == null) {
        return Score.empty();
      }
      Score score =
          ScoreReader.read(
              Preprocessor.score(text, options.scoreMacros, files), numberOfName, warnings);
      Map<String, Problem> lacking = new LinkedHashMap<>();
      for (ScoreEvent event : score.events()) {
        String cause =
            event.kind() == ScoreEvent.Kind.TABLE ? TableMaker.unsupportedIn(event) : null;
        if (cause != null) {
          lacking.putIfAbsent(cause, Problem.unsupported(event.position(), cause));
        }
      }
      if (!lacking.isEmpty()) {
        throw new Refusal(List.copyOf(lacking.values()));
      }
      return score;
    }
  }
}
