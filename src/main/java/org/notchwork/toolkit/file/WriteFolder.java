package org.notchwork.toolkit.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.notchwork.audio.file.Draft;
import org.notchwork.lang.source.WorkingFolder;
import org.notchwork.unit.Fault;

/** The one folder in which a performance may make files, and how much it may put there. */
public final class WriteFolder {
  private static final int MOST_FILES = 4096;
  private static final long MOST_BYTES = 8L << 30;

  private final WorkingFolder working;
  private final Path name;
  private final Path root;
  private final long mostBytes;
  private final List<Path> spared = new ArrayList<>();
  private final Map<Path, Long> sizes = new HashMap<>();
  private long bytes;

  /** The folder is made when a first file is. */
  public WriteFolder(WorkingFolder working, Path name) {
    this(working, name, MOST_BYTES);
  }

  WriteFolder(WorkingFolder working, Path name, long mostBytes) {
    this.working = working;
    this.name = name;
    this.mostBytes = mostBytes;
    root = working.toWrite(name).toAbsolutePath();
  }

  /** Keeps the piece off a file that the render itself reads or writes. */
  public void spare(Path file) {
    spared.add(file);
  }

  /** One spelling for each file: its path from here, unless it lies outside. */
  Path within(Path file) {
    Path plain = file.normalize();
    return plain.startsWith(root.normalize()) ? root.normalize().relativize(plain) : plain;
  }

  /** What messages call a file. */
  String nameOf(Path file) {
    return name.resolve(file).toString();
  }

  /** Makes the folders for a path from {@link #within}, and returns where it leads. */
  Path prepare(Path file) throws IOException {
    if (file.getRoot() != null || file.startsWith("..")) {
      throw refused(file, "it is outside " + name + ", the folder of --write-in");
    }
    for (Path part : file) {
      // Such as .git or .csound6rc, through which a file would become a command.
      if (part.toString().startsWith(".")) {
        throw refused(file, "a piece makes no hidden files");
      }
    }
    Path place = Files.isDirectory(root) ? root : Files.createDirectories(root);
    for (int depth = 1; depth <= file.getNameCount(); depth++) {
      place = place.resolve(file.getName(depth - 1));
      if (Files.isSymbolicLink(place)) {
        throw refused(file, "a link could lead out of " + name + ", the folder of --write-in");
      }
      if (depth < file.getNameCount() && !Files.isDirectory(place)) {
        resize(file.subpath(0, depth), 0);
        Files.createDirectory(place);
      }
    }
    if (Files.exists(place) && !Files.isRegularFile(place)) {
      throw refused(file, "it is a folder, a pipe or a device");
    }
    for (Path other : spared) {
      if (isSame(place, other)) {
        throw refused(file, "it is the piece itself, or its main output");
      }
    }
    resize(file, 0);
    return working.toWrite(place);
  }

  private static boolean isSame(Path place, Path other) throws IOException {
    Path file = Draft.followLinks(other.toAbsolutePath());
    Path folder = file.getParent();
    return folder != null
        && Files.exists(folder)
        && Files.isSameFile(folder, place.resolveSibling("."))
        && Objects.equals(file.getFileName(), place.getFileName());
  }

  private static Fault refused(Path file, String cause) {
    return new Fault("cannot write '" + file + "': " + cause);
  }

  /** Counts a file against the limits, before it grows. */
  void resize(Path file, long size) {
    Long before = sizes.put(file, size);
    bytes += size - (before == null ? 0 : before);
    if (sizes.size() > MOST_FILES) {
      throw Fault.limit("a piece may make at most " + MOST_FILES + " files and folders");
    }
    if (bytes > mostBytes) {
      throw Fault.limit(
          "the files that a piece writes may hold at most " + (mostBytes >> 20) + " MiB in all");
    }
  }
}
