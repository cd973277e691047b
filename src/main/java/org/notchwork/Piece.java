package org.notchwork;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.notchwork.lang.orchestra.Keywords;
import org.notchwork.lang.score.ScoreEvent;
import org.notchwork.lang.source.Problem;
import org.notchwork.lang.source.Refusal;
import org.notchwork.lang.source.SourceFile;
import org.notchwork.render.Compiled;
import org.notchwork.render.Host;
import org.notchwork.render.Patching;
import org.notchwork.render.Sources;
import org.notchwork.render.options.Flag;
import org.notchwork.render.options.Options;
import org.notchwork.render.options.Request;
import org.notchwork.unit.Form;

/**
 * A compiled orchestra and score. It is immutable, and any number of engines may perform it at
 * once.
 *
 * <pre>{@code
 * Piece piece = Piece.fromFiles(Path.of("song.csd")).compile();
 * try (Engine engine = piece.start()) {
 *   engine.renderTo(Path.of("song.wav"));
 * }
 * }</pre>
 */
public final class Piece {
  static final String TO_STAY_OPEN =
      "to keep an engine open for events, add \"f 0 z\" to its score";

  private final Compiled compiled;
  private final PieceListener listener;

  private Piece(Compiled compiled, PieceListener listener) {
    this.compiled = compiled;
    this.listener = listener;
  }

  /**
   * Starts from files.
   *
   * @param files a .csd, an orchestra, or an orchestra and a score in either order
   * @return a builder, which reads them when it compiles
   */
  public static Builder fromFiles(Path... files) {
    List<Path> paths = List.of(Objects.requireNonNull(files, "files"));
    return new Builder(() -> Sources.ofFiles(paths));
  }

  /**
   * Starts from the text of a .csd file.
   *
   * @param csd the text, which diagnostics call "csd"
   * @return a builder
   */
  public static Builder fromCsd(String csd) {
    Objects.requireNonNull(csd, "csd");
    return new Builder(() -> Sources.ofCsd(SourceFile.of("csd", csd)));
  }

  /**
   * Starts from the texts of an orchestra and a score.
   *
   * @param orchestra the text, which diagnostics call "orchestra"
   * @param score the text, which diagnostics call "score"; empty to play only what is sent, for
   *     ever
   * @return a builder
   */
  public static Builder fromText(String orchestra, String score) {
    Objects.requireNonNull(orchestra, "orchestra");
    Objects.requireNonNull(score, "score");
    return new Builder(
        () ->
            Sources.ofTexts(
                SourceFile.of("orchestra", orchestra),
                score.isBlank() ? null : SourceFile.of("score", score)));
  }

  /** {@return the orchestra's sr, in Hz} */
  public double sampleRate() {
    return compiled.setup().sampleRate();
  }

  /** {@return the orchestra's nchnls} */
  public int channels() {
    return compiled.setup().channels();
  }

  /** {@return the orchestra's nchnls_i} */
  public int inputChannels() {
    return compiled.setup().inputChannels();
  }

  /** {@return the orchestra's ksmps: the frames in one block} */
  public int blockFrames() {
    return compiled.setup().ksmps();
  }

  /**
   * Lists the controls of the piece's Cabbage, CsoundQt or FLTK panel. Where opcodes make them,
   * this runs the code outside instruments to find out.
   *
   * @return them in the panel's order, with their saved values; none if there is no panel
   * @throws PieceException if the panel is damaged, or that code fails
   */
  public List<PanelControl> controls() {
    try {
      return Patching.controlsOf(compiled).stream().map(PanelControl::new).toList();
    } catch (Refusal refusal) {
      throw new PieceException(refusal);
    }
  }

  /**
   * Begins a performance, heard by the builder's listener.
   *
   * @return an engine at time 0, to be closed after use
   * @throws PieceException if the file of {@code -i} cannot be read
   */
  public Engine start() {
    return start(listener);
  }

  /**
   * Begins a performance.
   *
   * @param ownListener hears this performance
   * @return an engine at time 0, to be closed after use
   * @throws PieceException if the file of {@code -i} cannot be read
   */
  public Engine start(PieceListener ownListener) {
    try {
      return new Engine(compiled, Objects.requireNonNull(ownListener, "listener"));
    } catch (Refusal refusal) {
      throw new PieceException(refusal);
    }
  }

  /** What to compile, and how. */
  public static final class Builder {
    private final Supplier<Sources> sources;
    private final List<String> flags = new ArrayList<>();
    private final Map<String, List<Form>> opcodes = new HashMap<>();
    private @Nullable List<Path> readable;
    private PieceListener listener = new PieceListener() {};

    private Builder(Supplier<Sources> sources) {
      this.sources = sources;
    }

    /**
     * Adds flags, which override a .csd's options. No flag opens a sound card, or says where the
     * sound goes.
     *
     * @param more as on the command line, such as {@code "--ksmps=64", "--duration=10"}
     * @return this builder
     */
    public Builder flags(String... more) {
      flags.addAll(List.of(more));
      return this;
    }

    /**
     * Makes each performance start from the values saved in the piece's panel, as {@code --panel}
     * does. {@link Engine#setChannel(String, double)} and the flag {@code --set} change them.
     *
     * @return this builder
     */
    public Builder savedValues() {
      return flags("--panel");
    }

    /**
     * Adds an opcode. A name may be given again with another signature.
     *
     * @param name what the orchestra calls it; a built-in opcode of that name is then hidden
     * @param signature such as {@code "aOut <- aIn, kDrive=1"}: a name's first letter is its type,
     *     i, k, a or for inputs also S, and a default makes an input optional
     * @param factory makes one object for each use
     * @return this builder
     */
    public Builder opcode(String name, String signature, Supplier<? extends HostOpcode> factory) {
      Objects.requireNonNull(signature, "signature");
      Objects.requireNonNull(factory, "factory");
      if (!Objects.requireNonNull(name, "name").matches("[A-Za-z_]\\w*")
          || Keywords.usages().containsKey(name)) {
        throw new IllegalArgumentException("'" + name + "' is not a free name for an opcode");
      }
      opcodes.merge(
          name,
          List.of(HostedCall.form(signature, factory)),
          (old, added) -> Stream.concat(old.stream(), added.stream()).toList());
      return this;
    }

    /**
     * Confines what the piece may include or read, after symbolic links are followed. Without this
     * call it may read any file. It writes only as {@link #writeIn} allows.
     *
     * @param folders the only folders that it may read from; none forbids every file
     * @return this builder
     */
    public Builder readOnlyFrom(Path... folders) {
      readable = List.of(folders);
      return this;
    }

    /**
     * Lets fout and its like make files, as {@code --write-in} does. Without this call they make
     * none, and the listener is warned once.
     *
     * @param folder the only one that the piece may write in; it is made if it is missing
     * @return this builder
     */
    public Builder writeIn(Path folder) {
      return flags(
          "--write-in", Objects.requireNonNull(folder, "folder").toAbsolutePath().toString());
    }

    /**
     * Sets who hears the compiler's warnings, and the performances of {@link Piece#start()}.
     *
     * @param hearer the listener
     * @return this builder
     */
    public Builder listener(PieceListener hearer) {
      listener = Objects.requireNonNull(hearer, "listener");
      return this;
    }

    /**
     * Reads and checks the piece.
     *
     * @return the piece
     * @throws PieceException with everything that is wrong in it
     */
    public Piece compile() {
      try {
        Sources texts = sources.get();
        Host host = new Host(Map.copyOf(opcodes), readable);
        Options options = texts.options(Request.of(flags, System.getenv()), host);
        options.dropLiveInput();
        Consumer<Problem> warnings = problem -> listener.diagnosed(new Diagnostic(problem));
        Compiled compiled = Compiled.of(texts, options, host, warnings);
        if (options.has(Flag.LINE_EVENTS)) {
          warnings.accept(Problem.warning(null, "-L is ignored; give the lines to Engine.send"));
        }
        List<ScoreEvent> events = compiled.score().events();
        if (compiled.seconds() == 0
            && events.stream().noneMatch(event -> event.kind() == ScoreEvent.Kind.NOTE)) {
          warnings.accept(
              Problem.warning(
                  null, "the score takes no time, so the piece ends at once; " + TO_STAY_OPEN));
        }
        return new Piece(compiled, listener);
      } catch (Refusal refusal) {
        throw new PieceException(refusal);
      }
    }
  }
}
