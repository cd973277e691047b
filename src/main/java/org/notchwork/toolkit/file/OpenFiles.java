package org.notchwork.toolkit.file;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import org.notchwork.audio.file.Target;
import org.notchwork.lang.orchestra.Trait;
import org.notchwork.lang.orchestra.Value;
import org.notchwork.lang.source.FileFinder;
import org.notchwork.lang.source.Refusal;
import org.notchwork.unit.Environment;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.Instance;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.TextOrNumber;

/** The files that a performance has open, which opcodes share by name or by a handle from 0 up. */
public final class OpenFiles {
  public static final Environment.Key<OpenFiles> KEY =
      Environment.Key.onEngineThread(OpenFiles::new);

  private static final int MOST_OPEN = 4096;

  private final Environment environment;
  private final List<@Nullable Entry> entries = new ArrayList<>();
  private final Set<Use> uses = new LinkedHashSet<>();

  /** The period from which fouti counts a score's times; 0 until it has written one. */
  public long firstScorePeriod;

  /** One that is open for reading has nothing to write to. */
  private static final class Entry {
    private final String name;
    private final @Nullable Target sound;
    private final @Nullable WrittenFile file;
    private int users;
    private boolean staysOpen;

    Entry(String name, @Nullable Target sound, @Nullable WrittenFile file) {
      this.name = name;
      this.sound = sound;
      this.file = file;
    }
  }

  /** One call's hold on a file, which is closed when the last note that holds it ends. */
  public final class Use {
    private final Instance instance;
    private final Runnable flush;
    private int handle = -1;

    /** The action writes what the call has held back. */
    public Use(Instance instance, Runnable flush) {
      this.instance = instance;
      this.flush = flush;
    }

    /** Lets go of any file, and then takes the one whose handle is supplied. */
    public int take(IntSupplier opening) {
      if (uses.add(this)) {
        instance.atEnd(this::end);
      }
      letGo();
      handle = opening.getAsInt();
      entry(handle).users++;
      return handle;
    }

    /** A Fault if the init pass gave it none. */
    public int handle() {
      if (handle < 0) {
        throw Fault.notInitialised();
      }
      return handle;
    }

    private void end() {
      try {
        uses.remove(this);
        if (handle >= 0) {
          flush.run();
        }
        letGo();
      } catch (Fault fault) { // which no note is left to answer for
        throw new Refusal(null, String.valueOf(fault.getMessage()));
      }
    }

    private void letGo() {
      int held = handle;
      handle = -1;
      if (held >= 0 && --entry(held).users == 0) {
        close(held);
      }
    }
  }

  private OpenFiles(Environment environment) {
    this.environment = environment;
  }

  /** Marks a form as making the file that one of its inputs names. */
  public static Form writing(int nameInput, Form form) {
    return form.with(Trait.WRITES_FILES)
        .with(Trait.MAY_WRITE_ANYWHERE, inputs -> !isPlainName(inputs.get(nameInput)));
  }

  private static boolean isPlainName(Value input) {
    return input instanceof Value.Literal name
        && !name.value().matches("(?s)[/\\\\|].*|.*(:|\\.\\.).*");
  }

  /** The handle of a file of bytes, which is made if a name is given that is not open. */
  public int bytes(TextOrNumber file) {
    String name = file.text();
    if (name != null) {
      return open(name, null);
    }
    int handle = Numbers.round(file.number());
    if (entry(handle).sound != null) {
      throw new Fault("file " + handle + " is a sound");
    }
    return handle;
  }

  /** With no target it holds bytes. A file that is open stays as it is. */
  public int open(String name, @Nullable Target sound) {
    int handle = find(name);
    if (handle >= 0 && (entry(handle).sound == null) != (sound == null)) {
      throw new Fault("'" + name + "' is open already, as " + (sound == null ? "a sound" : "text"));
    }
    if (handle >= 0) {
      return handle;
    }
    WrittenFiles written = environment.get(WrittenFiles.KEY);
    written.beforeEnd(this::flushAll);
    return add(new Entry(name, sound, written.create(name, sound)));
  }

  /** A handle for a file that exists. Whatever is written to it is lost. */
  public int openToRead(String name) {
    int handle = find(name);
    try {
      environment.files().data(name);
    } catch (FileFinder.NotFound e) {
      throw Fault.unreadable(e);
    }
    return handle >= 0 ? handle : add(new Entry(name, null, null));
  }

  private int add(Entry entry) {
    if (!entries.contains(null)) {
      if (entries.size() == MOST_OPEN) {
        throw Fault.limit("at most " + MOST_OPEN + " files may be open at once");
      }
      entries.add(null);
    }
    int handle = entries.indexOf(null);
    entries.set(handle, entry);
    return handle;
  }

  /** The handle of an open file, or −1. */
  public int find(String name) {
    for (int handle = 0; handle < entries.size(); handle++) {
      if (isOpen(handle) && entry(handle).name.equals(name)) {
        return handle;
      }
    }
    return -1;
  }

  public boolean isOpen(int handle) {
    return handle >= 0 && handle < entries.size() && entries.get(handle) != null;
  }

  private Entry entry(int handle) {
    if (!isOpen(handle)) {
      throw new Fault("no file with the handle " + handle + " is open");
    }
    return Objects.requireNonNull(entries.get(handle));
  }

  /** What a sound file was opened as. */
  public Target soundOf(int handle) {
    return Objects.requireNonNull(entry(handle).sound);
  }

  public void write(int handle, byte[] bytes) {
    WrittenFile file = entry(handle).file;
    if (file != null) {
      file.write(bytes);
    }
  }

  /** Quirk: what is no whole number of the file's frames is dropped. */
  public void write(int handle, double[] samples, int count) {
    int channels = soundOf(handle).format.channels();
    WrittenFile file = entry(handle).file;
    if (file != null && count % channels == 0) {
      file.write(samples, count / channels);
    }
  }

  /** Quirk: a file that a note still holds stays open until the piece ends. */
  public void close(int handle) {
    Entry entry = entry(handle);
    entry.staysOpen |= entry.users > 0;
    if (!entry.staysOpen) {
      entries.set(handle, null);
      if (entry.file != null) {
        entry.file.close();
      }
    }
  }

  private void flushAll() {
    for (Use use : uses) {
      if (use.handle >= 0) {
        use.flush.run();
      }
    }
  }
}
