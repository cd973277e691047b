package org.notchwork.render;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.notchwork.engine.Input;
import org.notchwork.engine.Performance;
import org.notchwork.engine.codegen.Linker;
import org.notchwork.engine.context.Listener;
import org.notchwork.lang.source.FileFinder;
import org.notchwork.lang.source.MappedText;
import org.notchwork.lang.source.Problem;
import org.notchwork.lang.source.Refusal;
import org.notchwork.render.frontend.PanelHost;
import org.notchwork.render.frontend.Patch;
import org.notchwork.render.frontend.Setting;
import org.notchwork.render.options.Formats;
import org.notchwork.render.options.Options;
import org.notchwork.toolkit.file.WriteFolder;
import org.notchwork.toolkit.file.WrittenFiles;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Setup;

/** One performance of a compiled piece, with its input and output stages. */
public final class Run implements AutoCloseable {
  private final Compiled piece;
  private final Setup setup;
  private final Linker linker;
  private final Performance performance;
  private final OutputStage output;
  private final @Nullable WriteFolder writeFolder;
  private final WrittenFiles written;
  private final @Nullable AudioSource source;
  private final @Nullable PanelHost host;
  private final double[] block;
  private final long lastFrame;
  private final boolean endless;
  private volatile boolean ended;

  public Run(Compiled piece, Listener listener, int threads) {
    this.piece = piece;
    setup = piece.setup();
    Options options = piece.options();
    FileFinder files = piece.files().copy();
    linker = new Linker(piece.code(), new LiveCompiler(piece.host(), files));
    performance =
        new Performance(
            setup, linker, piece.score().events(), piece.midi(), files, listener, threads);
    writeFolder = Preparation.writeFolder(piece);
    endless = writeFolder != null && piece.isEndless();
    written = performance.environment().get(WrittenFiles.KEY);
    written.permit(writeFolder, Formats.target(options, "", 1, 1));
    Preparation.apply(piece, performance);
    Patch patch = piece.patch();
    host = patch == null ? null : PanelHost.attending(performance, patch);
    output = new OutputStage(setup, options.limiter);
    block = new double[setup.ksmps() * setup.channels()];
    source = AudioSource.open(piece, listener);
    lastFrame =
        source instanceof InputFile file && piece.endsWithInput()
            ? file.frames()
            : options.duration > 0
                ? Math.round(options.duration * setup.sampleRate())
                : Long.MAX_VALUE;
  }

  /** With as many threads as -j asks for, or else one for each processor. */
  public Run(Compiled piece, Listener listener) {
    this(
        piece,
        listener,
        piece.options().threads > 0
            ? piece.options().threads
            : Runtime.getRuntime().availableProcessors());
  }

  public Performance performance() {
    return performance;
  }

  /** From any thread: checks more orchestra, for {@link Performance#revise}. */
  public Linker.Addition check(MappedText orchestra, Consumer<Problem> warnings) {
    Linker.Addition addition = linker.revise(orchestra);
    Header.compare(addition.code().program(), setup, warnings);
    return addition;
  }

  /** What to tell the user of a patch whose run was silent or dry; null for any other run. */
  public @Nullable String notice() {
    return notice(false);
  }

  /** The same, for a patch that may have played its input as a sound file. */
  public @Nullable String notice(boolean playedInput) {
    return host == null
        ? null
        : host.notice(playedInput, patch -> Patching.needsAMoment(piece, patch));
  }

  /** For a patch: see {@link PanelHost#follow}. */
  public void follow(List<Setting> settings) {
    Objects.requireNonNull(host).follow(settings);
  }

  /** Refuses a piece that would fill the disk, or run for ever with nobody listening. */
  public void requireEnd() {
    requireEnd("say how many seconds to render with --duration");
  }

  /** Where only the performance can tell, the refusal comes from there. */
  public void requireEnd(String remedy) {
    if (piece.isEndless()) {
      Refusal refusal = piece.refusalOfEndless(remedy);
      if (!piece.mayYetEnd()) {
        throw refusal;
      }
      performance.refuseToWaitForEver(refusal);
    }
  }

  public OutputStage output() {
    return output;
  }

  /** Renders one control period on the calling thread, and returns its frames: 0 at the end. */
  public int renderBlock(@Nullable Input input, double[] out) {
    return renderBlocks(input, block, 1, out);
  }

  /**
   * The same for several periods, with {@code blocks} as room to work in. Fewer come at the end.
   */
  public int renderBlocks(@Nullable Input input, double[] blocks, int periods, double[] out) {
    long left = lastFrame - output.frames();
    int done = left == 0 ? 0 : performance.render(blocks, periods, input == null ? source : input);
    int frames = (int) Math.min(left, (long) done * setup.ksmps());
    output.convert(blocks, frames, out, 0);
    if (done == 0 || frames == left) {
      end();
    }
    return frames;
  }

  /**
   * Renders the rest. The sink is called on this thread, while another renders ahead.
   *
   * @throws Cancellation once all that was rendered before it has been written
   */
  public void renderTo(Sink sink) throws IOException {
    long left = lastFrame - output.frames();
    try (Relay relay =
        new Relay(performance, source, left / setup.ksmps() + Long.signum(left % setup.ksmps()))) {
      double[] frames = {};
      for (Relay.Batch batch = relay.next(); batch != null; batch = relay.next()) {
        frames = frames.length < batch.blocks.length ? new double[batch.blocks.length] : frames;
        int count = (int) Math.min(lastFrame - output.frames(), batch.periods * setup.ksmps());
        output.convert(batch.blocks, count, frames, 0);
        sink.write(frames, count);
      }
    }
    end();
  }

  /**
   * Renders the rest for a sink that is played live: a step of whole blocks at a time, and never
   * ahead.
   *
   * @throws Cancellation once all that was rendered before it has been written
   */
  public void playTo(Sink sink, int stepFrames) throws IOException {
    try {
      BigStack.call(
          () -> {
            try {
              playSteps(sink, stepFrames);
              return true;
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          });
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private void playSteps(Sink sink, int stepFrames) throws IOException {
    double[] blocks = new double[stepFrames * setup.channels()];
    double[] frames = new double[blocks.length];
    while (true) {
      int count = renderBlocks(null, blocks, stepFrames / setup.ksmps(), frames);
      if (count == 0) {
        return;
      }
      sink.write(frames, count);
    }
  }

  /** Keeps the piece's own files off the main output. */
  public void spare(Path file) {
    if (writeFolder != null) {
      writeFolder.spare(file);
    }
  }

  /** From any thread. */
  public boolean hasEnded() {
    return ended;
  }

  /** Puts the files that the piece still has open in their places, as happens at its end. */
  public void end() {
    if (ended) {
      return;
    }
    ended = true;
    try {
      written.closeAll();
    } catch (Fault fault) {
      throw new Refusal(null, String.valueOf(fault.getMessage()));
    }
  }

  /** After an interrupt: keeps those files as NAME.partial.EXT, and names them. */
  public List<String> keepPartialFiles() throws IOException {
    return written.keepPartial();
  }

  /** How often live input was lost. */
  public int inputDropOuts() {
    return source == null ? 0 : source.dropOuts();
  }

  @Override
  public void close() {
    performance.close();
    try {
      if (endless) {
        written.keepPartial();
      } // since closing is how a host ends such a piece
    } catch (IOException e) {
      performance.environment().warn(String.valueOf(e.getMessage()));
    } finally {
      written.discardAll();
    }
    if (source != null) {
      source.close();
    }
  }
}
