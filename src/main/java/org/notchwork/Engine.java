package org.notchwork;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import javax.sound.midi.Receiver;
import org.jspecify.annotations.Nullable;
import org.notchwork.engine.codegen.Linker;
import org.notchwork.engine.context.Listener;
import org.notchwork.lang.score.EventLines;
import org.notchwork.lang.score.ScoreEvent;
import org.notchwork.lang.source.Problem;
import org.notchwork.lang.source.Refusal;
import org.notchwork.lang.source.SourceFile;
import org.notchwork.render.Compiled;
import org.notchwork.render.OutputFile;
import org.notchwork.render.Run;
import org.notchwork.render.Sink;
import org.notchwork.render.WarmUp;
import org.notchwork.toolkit.channel.Port;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Cancellation;
import org.notchwork.unit.Fault;

/**
 * One performance of a {@link Piece}, which a host pulls, renders, or hands to a {@link Playback}.
 * Audio is interleaved, with full scale at ±1 whatever 0dbfs is.
 *
 * <p>Channels, events, tables, {@link #compile}, {@link #cancel} and {@link #close} may be used
 * from any thread at any time. Whatever performs belongs to one thread at a time, and throws {@link
 * PieceException} if the piece goes past a limit, and {@link CancellationException} once it has
 * been cancelled. A closed engine still tells its figures and channels; anything else throws {@link
 * IllegalStateException}. But an audio thread cannot know when another thread closes it, so there
 * {@code perform} and {@code process} give silence, as at the end of the piece, and channels, notes
 * and MIDI are taken and never heard.
 */
public final class Engine implements AutoCloseable {
  private static final int MOST_SAMPLES_IN_MEMORY = Integer.MAX_VALUE - 8;

  private final Compiled piece;
  private final Listener listener;
  private final Run run;
  private final Buffers buffers;
  private volatile boolean prepared;
  private volatile boolean endIsSent;
  private volatile boolean hasWarnedOfEnd;
  private volatile @Nullable Thread closer;

  Engine(Compiled piece, PieceListener listener) {
    this.piece = piece;
    this.listener = new Forwarder(listener);
    run = new Run(piece, this.listener);
    buffers = new Buffers(run, piece.setup());
  }

  /**
   * Performs one block on this thread. Once warm, and while no note starts, it allocates nothing.
   *
   * @param output receives {@link Piece#blockFrames} frames of {@link Piece#channels} samples
   * @return false if the piece had ended, and the block is silent
   */
  public boolean perform(double[] output) {
    return performWith(null, output);
  }

  /**
   * Performs one block with audio for in, ins and inch.
   *
   * @param input {@link Piece#blockFrames} frames of {@link Piece#inputChannels} samples
   * @param output as for {@link #perform(double[])}; it may be {@code input}
   * @return false if the piece had ended, and the block is silent
   */
  public boolean perform(double[] input, double[] output) {
    return performWith(Objects.requireNonNull(input, "input"), output);
  }

  private boolean performWith(double @Nullable [] input, double[] output) {
    requireNotClosedHere();
    try {
      return buffers.block(input, Objects.requireNonNull(output, "output")) > 0;
    } catch (Refusal | Cancellation e) {
      requireClosedElsewhere(e);
      Arrays.fill(output, 0, piece.setup().ksmps() * piece.setup().channels(), 0);
      return false;
    }
  }

  /**
   * Performs any number of frames on this thread. The samples are the same however a render is
   * split into calls. The output is never late, and the orchestra hears the input {@link
   * #inputLatency} frames late.
   *
   * @param input frames of {@link Piece#inputChannels} samples, or null for none
   * @param output receives frames of {@link Piece#channels} samples; it may be {@code input},
   *     unless it has more channels
   * @param frames how many
   * @return the frames before the end of the piece; any others are silent
   */
  public int process(double @Nullable [] input, double[] output, int frames) {
    requireNotClosedHere();
    try {
      return buffers.process(input, Objects.requireNonNull(output, "output"), frames);
    } catch (Refusal | Cancellation e) {
      requireClosedElsewhere(e);
      Arrays.fill(output, 0, frames * piece.setup().channels(), 0);
      return 0;
    }
  }

  /**
   * As {@link #process(double[], double[], int)}. The orchestra still works in double precision.
   *
   * @param input frames of {@link Piece#inputChannels} samples, or null for none
   * @param output receives frames of {@link Piece#channels} samples
   * @param frames how many
   * @return the frames before the end of the piece; any others are silent
   */
  public int process(float @Nullable [] input, float[] output, int frames) {
    requireNotClosedHere();
    try {
      return buffers.process(input, Objects.requireNonNull(output, "output"), frames);
    } catch (Refusal | Cancellation e) {
      requireClosedElsewhere(e);
      Arrays.fill(output, 0, frames * piece.setup().channels(), 0);
      return 0;
    }
  }

  /** {@return the frames by which {@code process} delays its input: one less than a block} */
  public int inputLatency() {
    return piece.setup().ksmps() - 1;
  }

  /**
   * Renders the rest of the piece to a file, which is replaced only once the render is whole.
   *
   * @param file whose extension picks the container, unless a flag does; 16-bit unless one says so
   * @throws IOException if it cannot be written
   */
  public void renderTo(Path file) throws IOException {
    requireOpen();
    try (OutputFile output = OutputFile.at(Objects.requireNonNull(file, "file"), piece)) {
      run.spare(file);
      renderRest(output);
      output.writer().commit();
    }
  }

  /** {@return the rest of the piece, rendered to memory} */
  public double[] render() {
    DoubleStream.Builder all = DoubleStream.builder();
    int channels = piece.setup().channels();
    try {
      renderRest(
          (samples, frames) -> {
            if (run.output().frames() * channels > MOST_SAMPLES_IN_MEMORY) {
              throw new Refusal(null, "the piece is too long for one array; render it to a file");
            }
            Arrays.stream(samples, 0, frames * channels).forEach(all);
          });
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return all.build().toArray();
  }

  private void renderRest(Sink sink) throws IOException {
    requireOpen();
    buffers.requireBlockStart();
    try {
      if (!endIsSent) {
        run.requireEnd(
            "give it a score that ends, call send(\"e 0 SECONDS\") first, or pull it with process()");
      }
      run.renderTo(sink);
    } catch (Refusal | Cancellation e) {
      throw translated(e);
    }
    requireOpen();
  }

  Compiled piece() {
    return piece;
  }

  private void requireOpen() {
    if (closer != null) {
      throw new IllegalStateException("the engine is closed");
    }
  }

  private void requireNotClosedHere() {
    if (Thread.currentThread().equals(closer)) {
      requireOpen();
    }
  }

  /** Throws what stopped a block, unless that was another thread's close. */
  private void requireClosedElsewhere(RuntimeException failure) {
    requireNotClosedHere();
    if (closer == null) {
      throw exceptionFor(failure);
    }
  }

  /** Does some work between two blocks, and after the header. */
  private <T> T between(Supplier<T> work) {
    requireOpen();
    try {
      return run.performance().between(work);
    } catch (Refusal | Cancellation e) {
      throw translated(e);
    }
  }

  private RuntimeException translated(RuntimeException failure) {
    requireOpen();
    return exceptionFor(failure);
  }

  private RuntimeException exceptionFor(RuntimeException failure) {
    return failure instanceof Refusal refusal
        ? new PieceException(refusal)
        : new CancellationException("the performance was cancelled, or ran out of time");
  }

  /**
   * Sets a control channel for chnget and invalue, from the next block on. It wins over a chnset in
   * the header.
   *
   * @param name of the channel
   * @param value its new value
   * @throws IllegalArgumentException if it is NaN
   */
  public void setChannel(String name, double value) {
    port(name).set(Channel.checked(value));
  }

  /**
   * Sets a string channel for chnget and invalue, from the next block on.
   *
   * @param name of the channel
   * @param value its new value
   */
  public void setChannel(String name, String value) {
    port(name).set(Objects.requireNonNull(value, "value"));
  }

  /**
   * Finds a channel once, for a number, a string or audio, in either direction.
   *
   * @param name of the channel, which need not exist yet
   * @return a handle to it
   */
  public Channel openChannel(String name) {
    return new Channel(port(name), piece.setup());
  }

  private Port port(String name) {
    requireNotClosedHere();
    return run.performance().channels().hostPort(Objects.requireNonNull(name, "name"));
  }

  /**
   * Reads a control channel, as chnset or outvalue left it.
   *
   * @param name of the channel
   * @return its value, or 0 if there is no such channel
   */
  public double channel(String name) {
    Port port = run.performance().channels().find(Objects.requireNonNull(name, "name"));
    return port == null ? 0 : port.number();
  }

  /**
   * Reads a function table. Like {@link #setTable}, it waits for the block in hand, and runs the
   * header and the score's opening f statements if no block has yet.
   *
   * @param number of the table
   * @return a copy of its points, without the guard point
   * @throws IllegalArgumentException if there is no such table
   */
  public double[] table(int number) {
    return between(() -> HostTables.copy(tables(), number));
  }

  /**
   * Writes a function table, or makes one. Sounding notes hear it from the next block on.
   *
   * @param number of the table, from 1 up
   * @param points from 1 to 2²⁴ of them, copied as they are; the guard point repeats the first
   */
  public void setTable(int number, double[] points) {
    HostTables.check(number, points);
    between(
        () -> {
          tables().write(number, points);
          return true;
        });
  }

  private Tables tables() {
    return run.performance().environment().get(Tables.KEY);
  }

  /**
   * Adds score events, whose start times count from the next block.
   *
   * @param lines such as {@code "i 1 0 2.5 440"}, one event to a line
   * @throws PieceException if they cannot be read
   */
  public void send(String lines) {
    try {
      send(EventLines.read("events", Objects.requireNonNull(lines, "lines")));
    } catch (Refusal refusal) {
      throw new PieceException(refusal);
    }
  }

  /**
   * Adds a note, as an i statement does.
   *
   * @param instrument p1, which may have a fraction; a negative one ends that held note
   * @param start in seconds from the next block
   * @param duration in seconds; a negative one holds the note
   * @param more p4 and on
   */
  public void sendNote(double instrument, double start, double duration, double... more) {
    send(List.of(HostNotes.of(instrument, null, start, duration, more)));
  }

  /**
   * Adds a note of a named instrument.
   *
   * @param instrument its name, which may have a fraction after it, and a minus before it to end
   *     that held note
   * @param start in seconds from the next block
   * @param duration in seconds; a negative one holds the note
   * @param more p4 and on
   */
  public void sendNote(String instrument, double start, double duration, double... more) {
    send(
        List.of(
            HostNotes.of(
                0, Objects.requireNonNull(instrument, "instrument"), start, duration, more)));
  }

  private void send(List<ScoreEvent> events) {
    requireNotClosedHere();
    for (int i = 0; i < events.size(); i++) {
      if (events.get(i).kind() == ScoreEvent.Kind.END) {
        endIsSent = true;
      }
    }
    if (run.hasEnded() && closer == null && !hasWarnedOfEnd) {
      hasWarnedOfEnd = true;
      listener.problem(
          Problem.warning(
              null, "the piece has ended, so events are no longer played; " + Piece.TO_STAY_OPEN));
    }
    try {
      run.performance().send(events);
    } catch (Fault tooMany) {
      throw new PieceException(new Refusal(null, String.valueOf(tooMany.getMessage())));
    }
  }

  /**
   * Adds or replaces instruments and user-defined opcodes, and runs any code outside them. The text
   * sees the globals, opcodes and macros that came before; its header is ignored, with a warning
   * where it differs. Sounding notes finish with their old code. The compiling is done on this
   * thread, while another may go on performing. After {@link #prepare} that includes playing the
   * new code unheard, which takes some tenths of a second and at most two: do not call it on the
   * audio or the event thread.
   *
   * @param orchestra the text, which diagnostics call "compiled"
   * @throws PieceException if it is refused, which changes nothing; or if its code outside
   *     instruments fails, which keeps only what that code did until then
   */
  public void compile(String orchestra) {
    requireOpen();
    try {
      Linker.Addition addition =
          run.check(
              SourceFile.of("compiled", Objects.requireNonNull(orchestra, "orchestra")),
              listener::problem);
      if (prepared) {
        WarmUp.play(piece, addition.code());
      }
      run.performance().revise(addition);
    } catch (Refusal | Cancellation e) {
      throw translated(e);
    }
  }

  /**
   * Does now what would otherwise stall the audio thread: generates every instrument, plays each
   * unheard for the JIT's sake, and runs the header and the score's opening f statements. It takes
   * up to two seconds beyond that, and changes no sample. Text that is given to {@link #compile}
   * later is prepared too.
   */
  public void prepare() {
    requireOpen();
    if (!prepared) {
      WarmUp.play(piece, piece.code());
      prepared = true;
    }
    // The built-in sine is otherwise made for the first note that reads it.
    between(() -> tables().find(Tables.SINE));
  }

  /**
   * Plays a MIDI message at the start of the next block, with no lock and no allocation. A system
   * message, from 240 up, is ignored.
   *
   * @param status from 128 to 255, such as 0x90 for a key that goes down on the first channel
   * @param data1 from 0 to 127
   * @param data2 from 0 to 127; 0 where the message has only one data byte
   * @throws IllegalArgumentException if a value is out of range
   * @throws IllegalStateException if 16,384 messages are already waiting
   */
  public void sendMidi(int status, int data1, int data2) {
    requireNotClosedHere();
    if (closer != null) {
      return;
    }
    run.performance().sendMidi(status, data1, data2);
  }

  /**
   * Makes a receiver that passes each message to {@link #sendMidi}, whatever its time stamp.
   *
   * @return a receiver for a Java Sound transmitter; closing it leaves the engine open
   */
  public Receiver midiReceiver() {
    requireOpen();
    return new MidiReceiver(this);
  }

  /** Stops the performance soon, even if the orchestra is stuck in a loop of its own. */
  public void cancel() {
    run.performance().cancel();
  }

  /**
   * Makes the performance cancel itself. Call it before the work that it is to bound.
   *
   * @param budget the time on the clock from now
   */
  public void cancelAfter(Duration budget) {
    run.performance()
        .watchdog()
        .cancelAfter(
            Math.min(
                Long.MAX_VALUE / 2,
                TimeUnit.NANOSECONDS.convert(Objects.requireNonNull(budget, "budget"))));
  }

  /** {@return the frames that have been performed} */
  public long frames() {
    return run.output().frames();
  }

  /** {@return the largest sample so far; NaN once any sample has been NaN} */
  public double peak() {
    return run.output().notNumbers() > 0 ? Double.NaN : run.output().peak();
  }

  /** {@return how many notes and events have failed; the listener has heard why} */
  public int errors() {
    return run.performance().errors();
  }

  /**
   * Ends the performance, and lets go of its threads and files. A render in progress writes no
   * file.
   */
  @Override
  public void close() {
    closer = closer == null ? Thread.currentThread() : closer;
    run.close();
  }
}
