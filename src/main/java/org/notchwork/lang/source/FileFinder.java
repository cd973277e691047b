package org.notchwork.lang.source;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Finds the files that a piece reads, where Csound would, as far as the host allows: among those
 * that its .csd carries, in the working folder, and then on the search paths.
 */
public final class FileFinder {
  /** A file that is missing or out of bounds. The message says which, and where was looked. */
  public static final class NotFound extends Exception {
    private static final long serialVersionUID = 1L;

    private NotFound(String message) {
      super(message);
    }
  }

  /** The files that a performance has made, which hide any others of their names. */
  public interface Overlay {
    @Nullable FoundFile named(String name);
  }

  private final WorkingFolder working;
  private final EmbeddedFiles embedded;
  private final List<Path> pieceFolders;
  private final Map<String, String> environment;
  private final @Nullable List<Path> allowed;
  private volatile @Nullable Overlay overlay;
  private @Nullable Function<String, @Nullable FoundFile> standIns;

  /**
   * A finder for one piece.
   *
   * @param pieceFolders looked in last, unless the search paths name them sooner
   * @param allowed the only folders that may be read, or null for no such limit
   */
  public FileFinder(
      WorkingFolder working,
      EmbeddedFiles embedded,
      List<Path> pieceFolders,
      Map<String, String> environment,
      @Nullable List<Path> allowed) {
    this.working = working;
    this.embedded = embedded;
    this.pieceFolders = pieceFolders;
    this.environment = environment;
    this.allowed = allowed;
  }

  /** For text that may read no file. */
  public static FileFinder none() {
    return new FileFinder(
        WorkingFolder.OF_PROCESS, new EmbeddedFiles(), List.of(), Map.of(), List.of());
  }

  /** For what the user names, which may be anywhere. */
  public static FileFinder anywhere(WorkingFolder working) {
    return new FileFinder(working, new EmbeddedFiles(), List.of(), Map.of(), null);
  }

  /** A finder for one performance, which may then be given an overlay. */
  public FileFinder copy() {
    return withStandIns(standIns);
  }

  public void lookFirstIn(Overlay made) {
    overlay = made;
  }

  /** A copy that asks for a stand-in, by name, when it cannot find a sound. */
  public FileFinder withStandIns(@Nullable Function<String, @Nullable FoundFile> forMissing) {
    FileFinder copy = new FileFinder(working, embedded, pieceFolders, environment, allowed);
    copy.standIns = forMissing;
    return copy;
  }

  /** A file of flags, for which there is no search path. */
  public FoundFile flags(String name) throws NotFound {
    return find(name, null);
  }

  /** Looks beside the including file first, if there is one. */
  public FoundFile include(String name, @Nullable Path including) throws NotFound {
    Path folder = including == null ? null : including.toAbsolutePath().getParent();
    return find(name, folder, "INCDIR");
  }

  public FoundFile sound(String name) throws NotFound {
    try {
      return find(name, null, "SSDIR", "SFDIR");
    } catch (NotFound missing) {
      FoundFile standIn = standIns == null || allowed != null ? null : standIns.apply(name);
      if (standIn == null) {
        throw missing;
      }
      return standIn;
    }
  }

  public FoundFile midi(String name) throws NotFound {
    return find(name, null, "MFDIR", "SSDIR", "SFDIR");
  }

  /** The .csd's own MIDI file, which takes the place of an -F among its options. */
  public @Nullable FoundFile embeddedMidi() {
    return embedded.midi();
  }

  /** A text of numbers or lines, as GEN23 reads. */
  public FoundFile data(String name) throws NotFound {
    return find(name, null, "INCDIR", "SSDIR", "SFDIR");
  }

  /** The .udo files in CS_UDO_DIR, by name, which every orchestra includes. */
  List<FoundFile> opcodeLibrary() {
    String folder = environment.getOrDefault("CS_UDO_DIR", "");
    return folder.isEmpty() ? List.of() : list(folder, "?*.udo");
  }

  /** The files of a folder that match a glob, by name. None if it cannot be read, as in Csound. */
  public List<FoundFile> list(String folder, String glob) {
    List<Path> paths = new ArrayList<>();
    try (DirectoryStream<Path> entries =
        Files.newDirectoryStream(working.toRead(Path.of(folder)), glob)) {
      entries.forEach(entry -> paths.add(Path.of(folder).resolve(entry.getFileName())));
    } catch (IOException | IllegalArgumentException e) {
      return List.of();
    }
    return paths.stream().sorted().filter(this::isReadable).map(this::found).toList();
  }

  /** The names in a folder, which is looked for as a file is; null if there is none to read. */
  public @Nullable List<String> namesIn(String name) {
    try {
      for (Path from : folders(null)) {
        Path folder = working.toRead(from.resolve(name.replace('\\', '/')));
        String[] names = !name.isEmpty() && isAllowed(folder) ? folder.toFile().list() : null;
        if (names != null) {
          return List.of(names);
        }
      }
      return null;
    } catch (InvalidPathException e) {
      return null;
    }
  }

  /** The folders of a variable such as SSDIR, in the order of search: the last comes first. */
  public static List<String> searchPath(String list) {
    List<String> folders = new ArrayList<>();
    for (String name : list.replace(File.pathSeparatorChar, ';').split(";")) {
      if (!name.isEmpty()) {
        folders.add(0, name.replace('\\', '/'));
      }
    }
    return folders;
  }

  private FoundFile find(String name, @Nullable Path first, String... variables) throws NotFound {
    Overlay made = overlay;
    FoundFile written = made == null ? null : made.named(name);
    FoundFile carried = written != null ? written : embedded.named(name);
    if (carried != null) {
      return carried;
    }
    if (allowed != null && allowed.isEmpty()) {
      throw new NotFound("cannot read '" + name + "': this piece may not read files");
    }
    try {
      for (Path folder : folders(first, variables)) {
        Path candidate = folder.resolve(name.replace('\\', '/'));
        if (isReadable(candidate)) {
          return found(candidate);
        }
      }
    } catch (InvalidPathException e) {
      throw new NotFound("'" + name + "' cannot be a file's name here: " + e.getReason());
    }
    String where =
        allowed != null
            ? "in the folders that this piece may read"
            : (pieceFolders.isEmpty() ? "" : "beside the piece, ")
                + "in the working folder"
                + (variables.length == 0 ? "" : " or in ")
                + String.join(" or ", variables);
    throw new NotFound("cannot find '" + name + "' " + where);
  }

  private Set<Path> folders(@Nullable Path first, String... variables) {
    Set<Path> folders = new LinkedHashSet<>();
    if (first != null) {
      folders.add(first);
    }
    folders.add(Path.of(""));
    for (String variable : variables) {
      for (String folder : searchPath(environment.getOrDefault(variable, ""))) {
        folders.add(Path.of(folder));
      }
    }
    folders.addAll(pieceFolders);
    if (allowed != null) {
      folders.addAll(allowed);
    }
    return folders;
  }

  private FoundFile found(Path name) {
    return new FoundFile(name, working.locate(name));
  }

  /** Whether a file exists out of bounds is not the piece's to learn. */
  private boolean isReadable(Path name) {
    Path file = working.toRead(name);
    return Files.isRegularFile(file) && isAllowed(file);
  }

  private boolean isAllowed(Path file) {
    if (allowed == null) {
      return true;
    }
    try {
      Path real = file.toRealPath();
      for (Path folder : allowed) {
        if (Files.isDirectory(folder) && real.startsWith(folder.toRealPath())) {
          return true;
        }
      }
      return false;
    } catch (IOException e) {
      return false;
    }
  }
}
