package org.notchwork.cli.crosscheck;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.notchwork.audio.SoundReader;
import org.notchwork.audio.SoundWriter;
import org.notchwork.engine.context.Listener;
import org.notchwork.lang.source.Preprocessor;
import org.notchwork.lang.source.Refusal;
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
  private static final int FRAMES_PER_READ = 4096;

  private final PieceFiles files;
  private final Judge judge;
  private final SharedFlags flags;
  private final Map<String, String> environment;
  private final Scratch scratch;
  private @Nullable StandIn standIn;

  Sides(
      PieceFiles files,
      Judge judge,
      SharedFlags flags,
      Map<String, String> environment,
      Scratch scratch) {
    this.scratch = scratch;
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
    return Compiled.of(sources, optionsFor(sources), Host.COMMAND_LINE, listener::problem);
  }

  /** The orchestra with its includes and macros, or null if we cannot get even that far. */
  @Nullable String expanded() throws IOException {
    try {
      Sources sources = Sources.ofFiles(files.paths());
      Options options = optionsFor(sources);
      return Preprocessor.orchestra(
              sources.orchestra(),
              options.orchestraMacros,
              sources.files(options, Host.COMMAND_LINE))
          .text();
    } catch (Refusal refusal) {
      return null;
    }
  }

  private Options optionsFor(Sources sources) throws IOException {
    List<String> words = new ArrayList<>(flags.ours());
    words.addAll(List.of("-W", "--write-in=" + scratch.folderForUs()));
    Options options =
        sources.options(
            Request.ofCommandLine(words, environment, WorkingFolder.at(files.folder())),
            Host.COMMAND_LINE);
    options.dropLiveInput();
    options.sampleFormat = judge.samplesOf(files);
    return options;
  }

  /** Throws a Refusal or a Cancellation if the render stops early. */
  void renderOurs(Compiled piece, Path target, Listener listener, Duration limit)
      throws IOException {
    try (Run run = new Run(piece, listener);
        OutputFile file = OutputFile.at(target, piece)) {
      run.performance().watchdog().cancelAfter(limit.toNanos());
      run.requireEnd("there is no whole render to compare");
      run.renderTo(file);

      file.writer().commit();
    }
  }

  /** Throws a Refusal if Csound cannot be given what our render had. */
  void prepareTheirs(Compiled piece, Path ourSound) throws IOException {
    if (judge.performs() && (piece.options().usesPanel() || piece.options().duration > 0)) {
      try (SoundReader ours = SoundReader.open(ourSound)) {
        standIn = new StandIn(piece, ours.skip(Long.MAX_VALUE));
        standIn.around(null);
      }
    }
  }

  Judge.Rendering renderTheirs(
      @Nullable String orchestra, Path target, Consumer<String> messages, Duration limit)
      throws IOException {
    List<String> words = new ArrayList<>(flags.csounds());
    Path folder = scratch.folderForCsound(words);
    String text = orchestra;
    if (standIn != null) {
      words.addAll(standIn.flags());
      text = standIn.around(orchestra);
    }
    Judge.Rendering made =
        judge.render(new Judge.Take(files, folder, words, text, messages), target, limit);
    if (standIn != null && standIn.frames() >= 0 && made.sound() != null) {
      cut(target, standIn.frames());
    }
    return made;
  }

  /** Csound ends only between periods. */
  private static void cut(Path sound, long frames) throws IOException {
    Path whole =
        Files.move(sound, sound.resolveSibling("uncut.wav"), StandardCopyOption.REPLACE_EXISTING);
    try (SoundReader in = SoundReader.open(whole);
        SoundWriter out = SoundWriter.create(sound, in.format())) {
      double[] samples = new double[FRAMES_PER_READ * in.format().channels()];
      for (long left = frames; left > 0; left -= FRAMES_PER_READ) {
        out.write(samples, in.read(samples, (int) Math.min(left, FRAMES_PER_READ)));
      }
      out.commit();
    }
    Files.delete(whole);
  }
}
