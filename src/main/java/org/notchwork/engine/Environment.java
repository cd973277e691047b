package org.notchwork.engine;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.notchwork.source.FileFinder;

/** What the notes of one performance have in common. */
public final class Environment {
  public static final int MAX_INSTANCES = 100_000;

  private static final int CHECKS_PER_LOOK_AT_CLOCK = 63;
  private static final int RESERVE_BYTES = 1 << 19;

  /** Names a piece of state of which each performance has one, made on first use. */
  public static final class Key<T> {
    private final Function<Environment, T> factory;

    public Key(Function<Environment, T> factory) {
      this.factory = factory;
    }
  }

  private final Setup setup;
  private final FileFinder files;
  private final Reporter reporter;
  private final Map<Key<?>, Object> state = new IdentityHashMap<>();
  private final List<Runnable> cleanUps = new ArrayList<>();
  private final double[] input;

  /** Whether any note has added to the output in this period. */
  boolean outputBegun;

  private @Nullable Notes notes;
  private byte[] reserve = new byte[RESERVE_BYTES];
  private double[] scratch = {};
  private int liveInstances;
  private boolean timed;
  private long deadline;
  private int checks;
  private volatile boolean cancelled;

  Environment(Setup setup, FileFinder files, Reporter reporter) {
    this.setup = setup;
    this.files = files;
    this.reporter = reporter;
    this.input = new double[setup.ksmps() * setup.inputChannels()];
  }

  public Setup setup() {
    return setup;
  }

  public FileFinder files() {
    return files;
  }

  /** Passes on what the orchestra prints, exactly as it is: add a line end where one is due. */
  public void print(String text) {
    reporter.print(text);
  }

  /** The time of the performance. During a performance pass that is the end of the block. */
  public double seconds() {
    return notes().sample() / setup.sampleRate();
  }

  /** This period's audio input, interleaved and scaled to 0dbfs. */
  public double[] input() {
    return input;
  }

  @SuppressWarnings("unchecked") // a key's value always comes from that key's factory
  public synchronized <T> T get(Key<T> key) {
    Object value = state.get(key);
    if (value == null) {
      value = key.factory.apply(this);
      state.put(key, value);
    }
    return (T) value;
  }

  /** Runs {@code cleanUp} when the performance is closed. */
  public void atClose(Runnable cleanUp) {
    cleanUps.add(cleanUp);
  }

  /** Leaves by an exception if the host has cancelled. Any long loop calls this now and then. */
  public void checkCancelled() {
    if (cancelled) {
      throw new Cancellation();
    }
    if (timed && (++checks & CHECKS_PER_LOOK_AT_CLOCK) == 0 && System.nanoTime() - deadline > 0) {
      cancelled = true;
      throw new Cancellation();
    }
  }

  /** Makes the performance cancel itself once some nanoseconds have passed from now. */
  public void cancelAfter(long nanoseconds) {
    deadline = System.nanoTime() + nanoseconds;
    timed = true;
  }

  /** Room for one block of output. */
  double[] scratchBlock() {
    if (scratch.length == 0) {
      scratch = new double[setup.ksmps() * setup.channels()];
    }
    return scratch;
  }

  /** Lets go of tables and channels, so that there is memory to report a lack of it. */
  synchronized void releaseReserve() {
    state.clear();
    reserve = new byte[0];
  }

  /** Counts instances of instruments and user-defined opcodes as they begin and end. */
  void countInstance(int change) {
    liveInstances += change;
    if (change > 0 && liveInstances > MAX_INSTANCES) {
      throw Fault.limit(
          "at most " + MAX_INSTANCES + " instances of instruments and opcodes may be live at once");
    }
  }

  void cancel() {
    cancelled = true;
  }

  void close() {
    for (Runnable cleanUp : cleanUps) {
      cleanUp.run();
    }
    cleanUps.clear();
  }

  Reporter reporter() {
    return reporter;
  }

  Notes notes() {
    return Objects.requireNonNull(notes);
  }

  void attach(Notes scheduler) {
    notes = scheduler;
  }
}
