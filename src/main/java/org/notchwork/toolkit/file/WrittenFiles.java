package org.notchwork.toolkit.file;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.notchwork.audio.Container;
import org.notchwork.audio.SampleFormat;
import org.notchwork.audio.SoundFormat;
import org.notchwork.audio.file.Target;
import org.notchwork.lang.source.FileFinder;
import org.notchwork.lang.source.FoundFile;
import org.notchwork.unit.Environment;
import org.notchwork.unit.Fault;

/** The only way for an opcode to make a file. It makes none unless the user has named a folder. */
public final class WrittenFiles implements FileFinder.Overlay {
  public static final Environment.Key<WrittenFiles> KEY =
      Environment.Key.onEngineThread(WrittenFiles::new);

  static final String REMEDY = "to let the piece write files, render it with --write-in FOLDER";

  /** Of those that are not written, only so many are remembered. */
  private static final int MOST_NAMES = 100_000;

  private final Environment environment;
  private final Map<Path, WrittenFile> files = new LinkedHashMap<>();
  private @Nullable WriteFolder folder;
  private @Nullable Runnable flush;
  private Target usual = new Target(new SoundFormat(Container.WAV, SampleFormat.INT16, 1, 1));

  private WrittenFiles(Environment environment) {
    this.environment = environment;
    environment.files().lookFirstIn(this);
  }

  /** Before the performance starts. The target is the kind of file that the flags ask for. */
  public void permit(@Nullable WriteFolder granted, Target ofFlags) {
    folder = granted;
    usual = ofFlags;
  }

  public boolean isPermitted() {
    return folder != null;
  }

  /** Before the open files are closed or kept, to write what is held back. */
  void beforeEnd(Runnable action) {
    flush = action;
  }

  public Target usual() {
    return usual;
  }

  /** Starts a file of sound, or with no target one of bytes. One of that name that is open ends. */
  public synchronized WrittenFile create(String name, @Nullable Target target) {
    Path key = keyOf(name);
    if (key == null || key.toString().isEmpty()) {
      throw new Fault("'" + name + "' cannot be a file's name");
    }
    if (folder == null && files.isEmpty()) {
      environment.warn(
          "'" + name + "' is not written, nor is any other file but the main output; " + REMEDY);
    }
    WrittenFile earlier = files.get(key);
    if (earlier != null) {
      earlier.close();
    } else if (files.size() == MOST_NAMES) {
      throw Fault.limit("a piece may name at most " + MOST_NAMES + " files to write");
    }
    if (target != null) {
      environment.get(SoundFiles.KEY).forget();
    }
    WrittenFile file = new WrittenFile(key, folder, target);
    files.put(key, file);
    return file;
  }

  private @Nullable Path keyOf(String name) {
    try {
      Path path = Path.of(name.replace('\\', '/'));
      return folder == null ? path.normalize() : folder.within(path);
    } catch (InvalidPathException e) {
      return null;
    }
  }

  /** Throws a Fault for a file that would have been written, since any other would mislead. */
  @Override
  public synchronized @Nullable FoundFile named(String name) {
    WrittenFile file = files.isEmpty() ? null : files.get(keyOf(name));
    return file == null ? null : file.found();
  }

  /** The performance has reached its end, so the files that are still open are whole. */
  public synchronized void closeAll() {
    if (flush != null) {
      flush.run();
    }
    for (WrittenFile file : files.values()) {
      file.close();
    }
  }

  /** After an interrupt: keeps the open files under other names, which it returns. */
  public synchronized List<String> keepPartial() throws IOException {
    try {
      if (flush != null) {
        flush.run();
      }
    } catch (Fault fault) {
      throw new IOException(fault.getMessage(), fault);
    }
    List<String> names = new ArrayList<>();
    for (WrittenFile file : files.values()) {
      String name = file.keepPartial();
      if (name != null) {
        names.add(name);
      }
    }
    return names;
  }

  /** Throws away the files that are still open. */
  public synchronized void discardAll() {
    for (WrittenFile file : files.values()) {
      file.discard();
    }
  }
}
