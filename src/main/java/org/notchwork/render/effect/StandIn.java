package org.notchwork.render.effect;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.notchwork.audio.Container;
import org.notchwork.audio.SampleFormat;
import org.notchwork.audio.SoundFormat;
import org.notchwork.audio.file.SoundInput;
import org.notchwork.audio.file.SoundOutput;
import org.notchwork.audio.file.Target;
import org.notchwork.audio.file.Transfer;
import org.notchwork.effect.stream.EffectRun;
import org.notchwork.lang.orchestra.Instruction;
import org.notchwork.lang.orchestra.Program;
import org.notchwork.lang.orchestra.UserOpcode;
import org.notchwork.lang.orchestra.Value;
import org.notchwork.lang.score.ScoreEvent;
import org.notchwork.lang.source.FoundFile;
import org.notchwork.lang.source.Refusal;
import org.notchwork.render.Compiled;
import org.notchwork.render.options.Flag;

/**
 * Gives a patch the input in place of each sound file that it plays and that cannot be found. The
 * patch gets a temporary copy, with as many channels as its opcodes ask for.
 */
final class StandIn implements AutoCloseable {
  private static final Set<String> PLAYERS = Set.of("diskin", "diskin2", "soundin", "mp3in");
  private static final Set<String> CONVOLVERS =
      Set.of("pconvolve", "convolve", "ftconv", "dconv", "liveconv");

  private final Compiled piece;
  private final @Nullable Path input;
  private final @Nullable Path keeping;
  private final SoundFormat format;
  private final long frames;
  private final Set<String> missing = new LinkedHashSet<>();
  private final Map<SoundFormat, Path> copies = new HashMap<>();

  /**
   * Without a file to read the input from again, nothing stands in.
   *
   * @param keeping a folder where copies stay for later runs on the same input, if there is one
   */
  StandIn(
      Compiled piece,
      @Nullable Path input,
      @Nullable Path keeping,
      SoundFormat format,
      long frames) {
    this.piece = piece;
    this.input = input;
    this.keeping = keeping;
    this.format = format;
    this.frames = frames;
  }

  /** The names that the input has stood in for. */
  synchronized List<String> names() {
    return List.copyOf(missing);
  }

  /** Whether the patch has a file player, which a button might start. */
  boolean mayYetBeAsked() {
    return input != null && playsFiles(piece.program());
  }

  static boolean playsFiles(Program program) {
    return program.calls().stream().anyMatch(it -> PLAYERS.contains(it.name()));
  }

  synchronized @Nullable FoundFile fileFor(String name) {
    List<Instruction.Invoke> players = playersOf(name);
    if (input == null || name.isBlank() || isTheUsers(name) || isImpulseResponse(name, players)) {
      return null;
    }
    boolean fits =
        players.stream().allMatch(StandIn::takesAnyChannels)
            || players.stream().anyMatch(call -> call.outputs().size() == format.channels());
    int channels = fits ? format.channels() : players.get(0).outputs().size();
    boolean isMp3 =
        !players.isEmpty() && players.stream().allMatch(it -> it.name().equals("mp3in"));
    SoundFormat wanted =
        isMp3
            ? new SoundFormat(
                Container.MP3, SampleFormat.INT24, format.sampleRate(), Math.min(2, channels))
            : new SoundFormat(Container.W64, SampleFormat.DOUBLE, format.sampleRate(), channels);
    try {
      Path copy =
          keeping == null
              ? copies.get(wanted)
              : keeping.resolve(wanted.channels() + "." + wanted.container().name());
      if (copy != null && Files.notExists(copy)) {
        write(input, copy, wanted);
      } else if (copy == null) {
        copy = Files.createTempFile("notchwork-input", null);
        copies.put(wanted, copy);
        write(input, copy, wanted);
      }
      missing.add(name);
      return new FoundFile(Path.of("the input"), copy);
    } catch (IOException | IllegalArgumentException e) {
      throw new Refusal(null, "the input cannot stand in for '" + name + "': " + e.getMessage());
    }
  }

  /** A file that the user names and that is missing is a slip of theirs. */
  private boolean isTheUsers(String name) {
    return piece.options().all(Flag.SET).stream().anyMatch(it -> it.text().contains("=" + name));
  }

  private boolean isImpulseResponse(String name, List<Instruction.Invoke> players) {
    return piece.program().calls().stream().anyMatch(call -> CONVOLVERS.contains(call.name()))
        && players.stream()
            .noneMatch(call -> call.inputs().get(0) instanceof Value.Literal || !isWritten(name));
  }

  /** Whether the name stands in the orchestra or the score, and so does not come from a panel. */
  private boolean isWritten(String name) {
    return piece.program().calls().stream()
            .flatMap(call -> call.inputs().stream())
            .anyMatch(it -> it instanceof Value.Literal literal && literal.value().equals(name))
        || piece.score().events().stream()
            .anyMatch(
                event ->
                    event.kind() == ScoreEvent.Kind.TABLE
                        && event.count() >= 5
                        && name.equals(event.text(5)));
  }

  private static boolean takesAnyChannels(Instruction.Invoke player) {
    return player.outputs().get(0).type().isArray();
  }

  /** Those that spell out the name; failing that, those that compute one. */
  private List<Instruction.Invoke> playersOf(String name) {
    List<Instruction.Invoke> naming = new ArrayList<>();
    List<Instruction.Invoke> computing = new ArrayList<>();
    for (Instruction.Invoke call : piece.program().calls()) {
      if (PLAYERS.contains(call.name()) && !(call.opcode() instanceof UserOpcode)) {
        if (!(call.inputs().get(0) instanceof Value.Literal literal)) {
          computing.add(call);
        } else if (literal.value().equals(name)) {
          naming.add(call);
        }
      }
    }
    return naming.isEmpty() ? computing : naming;
  }

  private void write(Path from, Path to, SoundFormat wanted) throws IOException {
    double[] read = new double[EffectRun.BLOCK_FRAMES * format.channels()];
    double[] fitted = new double[EffectRun.BLOCK_FRAMES * wanted.channels()];
    try (SoundInput reader = SoundInput.open(from, false);
        SoundOutput writer = SoundOutput.create(to, new Target(wanted))) {
      Transfer source = new Transfer(reader);
      source.cutAt(frames);
      for (int count; (count = source.read(read, EffectRun.BLOCK_FRAMES)) > 0; ) {
        PatchVoices.fit(read, format.channels(), fitted, wanted.channels(), count);
        writer.write(fitted, count);
      }
      writer.commit();
    }
  }

  @Override
  public synchronized void close() {
    copies.values().forEach(copy -> copy.toFile().delete());
  }
}
