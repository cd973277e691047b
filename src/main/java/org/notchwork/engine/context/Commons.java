package org.notchwork.engine.context;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.notchwork.lang.source.FileFinder;
import org.notchwork.lang.source.Problem;
import org.notchwork.unit.Environment;
import org.notchwork.unit.Setup;

/** What every part of one performance shares. Opcodes see it as their {@link Environment}. */
public final class Commons implements Environment {
  private final Setup setup;
  private final FileFinder files;
  private final Clock clock;
  private final Reporter reporter;
  private final Watchdog watchdog = new Watchdog();
  private final Map<Key<?>, Object> state = new IdentityHashMap<>();
  private final List<Runnable> cleanUps = new ArrayList<>();

  public Commons(Setup setup, FileFinder files, Listener listener) {
    this.setup = setup;
    this.files = files;
    clock = new Clock(setup);
    reporter = new Reporter(listener, clock);
  }

  public Clock clock() {
    return clock;
  }

  public Reporter reporter() {
    return reporter;
  }

  public Watchdog watchdog() {
    return watchdog;
  }

  @Override
  public Setup setup() {
    return setup;
  }

  @Override
  public FileFinder files() {
    return files;
  }

  @Override
  public void print(String text) {
    reporter.print(text);
  }

  @Override
  public void warn(String message) {
    reporter.report(Problem.warning(null, message));
  }

  @Override
  public double seconds() {
    return clock.seconds();
  }

  @Override
  @SuppressWarnings("unchecked") // a key's value always comes from that key's factory
  public synchronized <T> T get(Key<T> key) {
    Object value = state.get(key);
    if (value == null) {
      value = key.create(this);
      state.put(key, value);
    }
    return (T) value;
  }

  @Override
  public void atClose(Runnable cleanUp) {
    cleanUps.add(cleanUp);
  }

  @Override
  public void checkCancelled() {
    watchdog.check();
  }

  /** Lets go of tables and the like, so that there is memory to report a lack of it. */
  public synchronized void dropState() {
    state.clear();
  }

  public void close() {
    for (Runnable cleanUp : cleanUps) {
      cleanUp.run();
    }
    cleanUps.clear();
  }
}
