package org.notchwork.toolkit.file;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.notchwork.audio.file.Draft;
import org.notchwork.audio.file.NamedFailure;
import org.notchwork.audio.file.SoundOutput;
import org.notchwork.audio.file.Target;
import org.notchwork.lang.source.FoundFile;
import org.notchwork.unit.Fault;

/**
 * A file that a piece is writing, of bytes or of sound. It takes its place when it is closed. With
 * no permission it takes all that it is given, and keeps nothing.
 */
public final class WrittenFile {
  private static final int BUFFER_BYTES = 1 << 13;

  private final Path name;
  private final @Nullable WriteFolder folder;
  private final @Nullable Path place;
  private @Nullable SoundOutput sound;
  private @Nullable Draft draft;
  private OutputStream bytes = OutputStream.nullOutputStream();
  private long size;
  private boolean open = true;

  /** With no target, it holds bytes. */
  WrittenFile(Path name, @Nullable WriteFolder folder, @Nullable Target target) {
    this.name = name;
    this.folder = folder;
    try {
      place = folder == null ? null : folder.prepare(name);
      if (place != null && target != null) {
        sound = SoundOutput.create(place, shownName(), target);
      } else if (place != null) {
        draft = new Draft(place);
        bytes = new BufferedOutputStream(draft, BUFFER_BYTES);
      }
    } catch (IOException e) {
      throw new Fault(describe(e));
    }
  }

  public synchronized void write(byte[] more) {
    try {
      if (grows(more.length)) {
        bytes.write(more);
      }
    } catch (IOException e) {
      throw Fault.limit(describe(e));
    }
  }

  /** Interleaved frames, with full scale at ±1. */
  public synchronized void write(double[] samples, int frames) {
    SoundOutput output = sound;
    try {
      if (output != null
          && grows(
              (long) frames
                  * output.format().channels()
                  * output.format().sampleFormat().bits()
                  / Byte.SIZE)) {
        output.write(samples, frames);
      }
    } catch (IOException e) {
      throw Fault.limit(describe(e));
    }
  }

  private boolean grows(long count) {
    if (folder != null && open) {
      size += count;
      folder.resize(name, size);
    }
    return open;
  }

  /** Puts the file in its place, unless it has ended already. */
  public synchronized void close() {
    try {
      if (open && sound != null) {
        sound.commit();
      } else if (open && draft != null) {
        bytes.flush();
        draft.replaceTarget();
      }
    } catch (IOException e) {
      throw Fault.limit(describe(e));
    } finally {
      discard();
    }
  }

  /**
   * Keeps what there is as NAME.partial.EXT, and says what that is called; null if it had ended.
   */
  synchronized @Nullable String keepPartial() throws IOException {
    Path kept = null;
    if (open && sound != null) {
      kept = sound.keepPartial().orElse(null);
    } else if (open && draft != null) {
      bytes.flush();
      kept = draft.keepBesideTarget();
    }
    discard();
    return kept == null || folder == null
        ? null
        : folder.nameOf(name.resolveSibling(kept.getFileName()));
  }

  /** Leaves in its place whatever was there before. */
  public synchronized void discard() {
    open = false;
    try {
      if (sound != null) {
        sound.close();
      } else if (draft != null) {
        draft.close();
      }
    } catch (IOException e) {
      // Only a hidden draft stays behind.
    }
  }

  /** For the piece to read back. */
  synchronized FoundFile found() {
    if (place == null) {
      throw new Fault(
          "cannot read '" + name + "' back, since it was not written; " + WrittenFiles.REMEDY);
    }
    if (open && draft == null) {
      throw new Fault("cannot read the sound '" + name + "' while it is being written");
    }
    try {
      if (open) {
        bytes.flush();
      }
    } catch (IOException e) {
      throw Fault.limit(describe(e));
    }
    return new FoundFile(Path.of(shownName()), open && draft != null ? draft.path() : place);
  }

  private String shownName() {
    return folder == null ? name.toString() : folder.nameOf(name);
  }

  private String describe(IOException failure) {
    return String.valueOf(
        (failure instanceof NamedFailure
                ? failure
                : new NamedFailure(shownName(), "write", failure))
            .getMessage());
  }
}
