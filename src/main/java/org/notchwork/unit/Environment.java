package org.notchwork.unit;

import java.util.function.Function;
import org.notchwork.lang.source.FileFinder;

/** What the notes of one performance have in common. */
public interface Environment {
  /** Names a piece of state of which each performance has one, made on first use. */
  final class Key<T> {
    private final Function<Environment, T> factory;
    private boolean needsEngineThread;

    public Key(Function<Environment, T> factory) {
      this.factory = factory;
    }

    /** For state that prints, warns or follows the clock, and so is for no other thread. */
    public static <T> Key<T> onEngineThread(Function<Environment, T> factory) {
      Key<T> key = new Key<>(factory);
      key.needsEngineThread = true;
      return key;
    }

    public boolean needsEngineThread() {
      return needsEngineThread;
    }

    public T create(Environment environment) {
      return factory.apply(environment);
    }
  }

  <T> T get(Key<T> key);

  Setup setup();

  /** The only way to a file. */
  FileFinder files();

  /** Passes on what the orchestra prints, exactly as it is: add a line end where one is due. */
  void print(String text);

  /** Warns of something that belongs to no one note, such as a file that is cut off. */
  void warn(String message);

  /** The time of the performance. During a performance pass that is the end of the block. */
  double seconds();

  /** Runs {@code cleanUp} when the performance is closed. */
  void atClose(Runnable cleanUp);

  /** Leaves by an exception if the host has cancelled. Any long loop calls this now and then. */
  void checkCancelled();
}
