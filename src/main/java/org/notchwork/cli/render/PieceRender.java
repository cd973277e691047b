package org.notchwork.cli.render;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.notchwork.cli.console.Caller;
import org.notchwork.cli.console.Exit;
import org.notchwork.cli.console.Figures;
import org.notchwork.cli.console.Overwriting;
import org.notchwork.cli.console.Terminal;
import org.notchwork.cli.live.LiveOutput;
import org.notchwork.lang.orchestra.Trait;
import org.notchwork.lang.score.ScoreEvent;
import org.notchwork.lang.source.CsdFile;
import org.notchwork.lang.source.Problem;
import org.notchwork.lang.source.Refusal;
import org.notchwork.lang.source.SourceFile;
import org.notchwork.render.Compiled;
import org.notchwork.render.Devices;
import org.notchwork.render.Host;
import org.notchwork.render.OutputFile;
import org.notchwork.render.OutputName;
import org.notchwork.render.OutputStage;
import org.notchwork.render.Patching;
import org.notchwork.render.Run;
import org.notchwork.render.Sink;
import org.notchwork.render.Sources;
import org.notchwork.render.options.Flag;
import org.notchwork.render.options.Formats;
import org.notchwork.render.options.Given;
import org.notchwork.render.options.Options;
import org.notchwork.render.options.Request;
import org.notchwork.unit.Cancellation;

/** Renders one piece, and says how it went. */
final class PieceRender {
  private static final Sink DISCARD = (samples, frames) -> {};

  /** Drives a run: as fast as it can, or as fast as it is heard. */
  private interface Pump {
    void into(Sink sink) throws IOException;
  }

  private final Terminal terminal;
  private final Caller caller;
  private final RenderMessages messages;
  private final List<Path> files;

  PieceRender(Terminal terminal, Caller caller, RenderMessages messages, List<Path> files) {
    this.terminal = terminal;
    this.caller = caller;
    this.messages = messages;
    this.files = files;
  }

  static boolean readsStandardInput(Options options) {
    return readersOfStandardInput(options) > 0;
  }

  private static int readersOfStandardInput(Options options) {
    int count = 0;
    for (Flag flag : List.of(Flag.INPUT, Flag.MIDI_FILE, Flag.LINE_EVENTS)) {
      Given given = options.last(flag);
      count += given != null && given.text().equals("stdin") ? 1 : 0;
    }
    return count;
  }

  static boolean writesStandardOutput(Options options) {
    return options.writesSound && ("stdout".equals(options.output) || "-".equals(options.output));
  }

  int run(Request request) throws IOException {
    Sources sources = Sources.ofFiles(files, caller.folder());
    return run(request, sources, optionsOf(sources, request));
  }

  /** As one of a batch. The piece's flags may choose the kind of file, and so the extension. */
  int into(Path folder, String stem, int threads, Request request) throws IOException {
    Sources sources = Sources.ofFiles(files, caller.folder());
    Options options = optionsOf(sources, request);
    options.output = folder.resolve(OutputName.forStem(stem, options)).toString();
    options.threads = threads;
    return run(request, sources, options);
  }

  private static Options optionsOf(Sources sources, Request request) {
    Options options = sources.options(request, Host.COMMAND_LINE);
    Formats.applyDefault(options);
    return options;
  }

  private int run(Request request, Sources sources, Options options) throws IOException {
    if (readersOfStandardInput(options) > 1) {
      throw new Refusal(null, "only one of -i, -F and -L can read stdin");
    }
    if (readsStandardInput(options)
        || writesStandardOutput(options)
        || Devices.playsOnDevice(options)) {
      caller.requireOwnProcess();
    }
    if (options.has(Flag.LOG) && !request.own().has(Flag.LOG)) {
      messages.silence();
    }
    for (SourceFile file : request.startupFiles()) {
      if (!options.quiet) {
        messages.say("with the flags of " + file.name());
      }
    }
    Compiled piece = Compiled.of(sources, options, Host.COMMAND_LINE, messages);
    CsdFile csd = sources.csd();
    if (!options.usesPanel()
        && piece.program().has(Trait.READS_CHANNEL)
        && csd != null
        && csd.mayHavePanel()) {
      Patching.remind(piece, messages);
    }
    if (piece.options().syntaxCheckOnly) {
      if (!piece.options().quiet) {
        messages.say(
            "no errors in "
                + files.stream().map(Path::toString).collect(Collectors.joining(" and ")));
      }
      return Exit.SUCCESS;
    }
    if (Devices.recordsFromDevice(piece)) {
      caller.requireOwnProcess();
    }
    Clipping clipping = new Clipping(messages, piece.setup());
    try (Run run = new Run(piece, clipping);
        ScoreLines lines = ScoreLines.open(options, terminal.in(), run.performance(), messages)) {
      clipping.follow(run.performance());
      Caller.Heeding interrupt = caller.onInterrupt(run.performance()::cancel);
      try {
        int status = perform(piece, run, clipping, lines != null && lines.endThePiece());
        for (String line : options.quiet ? List.<String>of() : clipping.report()) {
          messages.say(line);
        }
        return status;
      } finally {
        messages.endLine();
        interrupt.close();
      }
    }
  }

  private int perform(Compiled piece, Run run, Clipping clipping, boolean endIsSent)
      throws IOException {
    Options options = piece.options();
    String name = options.output == null ? "" : options.output;
    if (!options.writesSound) {
      if (!endIsSent) {
        run.requireEnd();
      }
      return finish(
          piece, run, "no sound written", render(piece, run, clipping, run::renderTo, DISCARD));
    }
    if (Devices.playsOnDevice(options)) {
      try (LiveOutput live = new LiveOutput(piece, run, messages)) {
        boolean complete = render(piece, run, clipping, live::play, DISCARD);
        warnOfDropOuts(live.dropOuts() + run.inputDropOuts());
        return finish(piece, run, "played", complete);
      }
    }
    if (name.startsWith("|")) {
      throw new Refusal(
          Problem.unsupported(null, "-o cannot run a command; use -o stdout and a pipe"));
    }
    boolean piped = writesStandardOutput(options);
    Path path = piped ? Path.of(name) : OutputName.of(options, messages);
    if (!endIsSent && (!piped || !isForAListener(piece))) {
      run.requireEnd();
    }
    Overwriting.refuse(files, piped ? null : path, caller.folder());
    run.spare(caller.folder().locate(path));
    try (OutputFile file =
        piped ? OutputFile.on(terminal.out(), "stdout", piece) : OutputFile.at(path, piece)) {
      boolean complete = render(piece, run, clipping, run::renderTo, file);
      warnOfDropOuts(run.inputDropOuts());
      if (complete) {
        file.writer().commit();
        return finish(piece, run, piped ? "stdout" : path.toString(), true);
      }
      Optional<Path> kept =
          file.writer().keepPartial().map(partial -> caller.folder().nameOf(partial, path));
      return finish(piece, run, kept.isPresent() ? "kept in " + kept.get() : name, false);
    }
  }

  /** A pipe may go on for ever if the score asks for that, unless the shell has made it a file. */
  private boolean isForAListener(Compiled piece) {
    ScoreEvent endless = piece.score().endlessEvent();
    boolean redirected =
        terminal.out() instanceof FileOutputStream && Files.isRegularFile(Path.of("/dev/stdout"));
    return endless != null && endless.position() != null && !redirected;
  }

  private void warnOfDropOuts(int count) {
    if (count > 0) {
      messages.problem(Problem.warning(null, LiveOutput.complaint(count)));
    }
  }

  /** Returns false if it was interrupted. */
  private boolean render(Compiled piece, Run run, Clipping clipping, Pump pump, Sink sink)
      throws IOException {
    Options options = piece.options();
    double total = piece.seconds();
    try {
      pump.into(
          (samples, frames) -> {
            clipping.inspect(run.output(), samples, frames);
            sink.write(samples, frames);
            if (!options.quiet) {
              messages.progress(run.output().frames() / piece.setup().sampleRate(), total);
            }
          });
      return true;
    } catch (Cancellation e) {
      if (!caller.wantsPartial()) {
        throw e;
      }
      for (String kept : run.keepPartialFiles()) {
        messages.say("interrupted; kept in " + kept);
      }
      return false;
    }
  }

  private int finish(Compiled piece, Run run, String where, boolean complete) {
    OutputStage output = run.output();
    int errors = run.performance().errors();
    String notice = run.notice();
    if (notice != null) {
      messages.problem(Problem.warning(null, notice));
    }
    messages.endLine();
    if (!piece.options().quiet || !complete) {
      messages.say(
          (complete ? "" : "interrupted; ")
              + where
              + ": "
              + Figures.fixed(output.frames() / piece.setup().sampleRate(), 3)
              + " s ("
              + Figures.count(output.frames(), "frame")
              + "), peak "
              + Figures.fixed(20 * Math.log10(output.peak()), 2)
              + " dBFS, "
              + Figures.count(output.outOfRange(), "sample")
              + " out of range"
              + (output.notNumbers() > 0 ? ", " + output.notNumbers() + " NaN" : "")
              + (errors > 0 ? ", " + Figures.count(errors, "error") : ""));
    }
    int asked = Math.abs(run.performance().exitStatus()) & 0xFF; // by exitnow
    return !complete ? Exit.INTERRUPTED : asked == 0 && errors > 0 ? Exit.FAILED : asked;
  }
}
