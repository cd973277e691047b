package org.notchwork.cli.crosscheck;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.notchwork.engine.context.Listener;
import org.notchwork.lang.source.SourceFile;
import org.notchwork.lang.source.WorkingFolder;
import org.notchwork.render.Compiled;
import org.notchwork.render.Host;
import org.notchwork.render.OutputFile;
import org.notchwork.render.Run;
import org.notchwork.render.Sources;
import org.notchwork.render.options.Options;
import org.notchwork.render.options.Request;

/** Renders one piece on either side, as it is or with another orchestra. */
final class Sides {
  private final PieceFiles files;
  private final Judge judge;
  private final SharedFlags flags;
  private final Map<String, String> environment;

  Sides(PieceFiles files, Judge judge, SharedFlags flags, Map<String, String> environment) {
    this.files = files;
    this.judge = judge;
    this.flags = flags;
    this.environment = environment;
  }

  /** Throws a Refusal for a piece that we cannot play. */
  Compiled compile(@Nullable String orchestra, Listener listener) throws IOException {
    Sources sources = Sources.ofFiles(files.paths());
    if (orchestra != null) {
      SourceFile text = SourceFile.of("the probed copy", orchestra);
      sources =
          new Sources(sources.csd(), text, sources.score(), sources.folders(), sources.madePanel());
    }
    List<String> words = new ArrayList<>(flags.ours());
    words.add("-W");
    Options options =
        sources.options(
            Request.ofCommandLine(words, environment, WorkingFolder.at(files.folder())),
            Host.COMMAND_LINE);
    options.dropLiveInput();
    options.sampleFormat = judge.samplesOf(files);
    return Compiled.of(sources, options, Host.COMMAND_LINE, listener::problem);
  }

  /** Throws a Refusal or a Cancellation if the render stops early. */
  void renderOurs(Compiled piece, Path target, Listener listener, Duration limit)
      throws IOException {
    try (Run run = new Run(piece, listener);
        OutputFile file = OutputFile.at(target, piece)) {
      run.performance().watchdog().cancelAfter(limit.toNanos());
      run.renderTo(file);
      file.writer().commit();
    }
  }

  Judge.Rendering renderTheirs(
      @Nullable String orchestra, Path target, Consumer<String> messages, Duration limit)
      throws IOException {
    return judge.render(new Judge.Take(files, flags.csounds(), orchestra, messages), target, limit);
  }
}
