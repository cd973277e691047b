package org.notchwork.lang.source;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * What a render's relative names start from, which need not be this process's working folder. Every
 * name goes through here on its way to the disk, and messages keep it as it was written.
 */
public final class WorkingFolder {
  public static final WorkingFolder OF_PROCESS = at(Path.of(""));

  /** Hears of each file before it is touched, whether or not it exists, on any thread. */
  public interface Observer {
    void sees(Path file, boolean written);
  }

  private static final char UNDECODED = 0xFFFD;

  private final Path root;
  private final @Nullable WorkingFolder inner;
  private final @Nullable Observer observer;

  private WorkingFolder(Path root, @Nullable WorkingFolder inner, @Nullable Observer observer) {
    this.root = root;
    this.inner = inner;
    this.observer = observer;
  }

  public static WorkingFolder at(Path root) {
    return new WorkingFolder(root, null, null);
  }

  public WorkingFolder observedBy(Observer another) {
    return new WorkingFolder(root, this, another);
  }

  /**
   * Java turns bytes that it cannot decode into one sign, so that different names become the same.
   */
  public static void requireDecoded(String name) {
    if (name.indexOf(UNDECODED) >= 0) {
      throw new Refusal(
          null,
          "'"
              + name
              + "' has bytes that are not "
              + System.getProperty("sun.jnu.encoding")
              + ", which Java cannot pass on; use another name");
    }
  }

  /** Where a name leads, for a file that is to be read. */
  public Path toRead(Path name) {
    return told(locate(name), false);
  }

  public Path toWrite(Path name) {
    return told(locate(name), true);
  }

  /** Where a name leads, with no word to the observers. */
  public Path locate(Path name) {
    return root.resolve(name);
  }

  /** What to call a file that was reached by way of another, which the user called {@code like}. */
  public Path nameOf(Path file, Path like) {
    boolean wasLocated = !like.isAbsolute() && root.isAbsolute() && file.startsWith(root);
    return wasLocated ? file.subpath(root.getNameCount(), file.getNameCount()) : file;
  }

  private Path told(Path file, boolean written) {
    for (WorkingFolder folder = this; folder != null; folder = folder.inner) {
      if (folder.observer != null) {
        folder.observer.sees(file, written);
      }
    }
    return file;
  }
}
