package org.notchwork.source;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the files that a piece reads, where Csound would, as far as the host allows. */
public final class FileFinder {

  /** A file that is missing or out of bounds. The message says which, and where was looked. */
  public static final class NotFound extends Exception {
    private static final long serialVersionUID = 1L;

    private NotFound(String message) {
      super(message);
    }
  }

  private final List<Path> pieceFolders;
  private final Map<String, String> environment;
  private final @Nullable List<Path> allowed;

  /** {@code allowed} holds the only folders that may be read, or is null for no such limit. */
  public FileFinder(
      List<Path> pieceFolders, Map<String, String> environment, @Nullable List<Path> allowed) {
    this.pieceFolders = pieceFolders;
    this.environment = environment;
    this.allowed = allowed;
  }

  /** Looks beside the including file first, if there is one. */
  public Path include(String name, @Nullable Path including) throws NotFound {
    Path folder = including == null ? null : including.toAbsolutePath().getParent();
    return find(name, folder, "INCDIR");
  }

  public Path sound(String name) throws NotFound {
    return find(name, null, "SSDIR", "SFDIR");
  }

  private Path find(String name, @Nullable Path first, String... variables) throws NotFound {
    if (allowed != null && allowed.isEmpty()) {
      throw new NotFound("cannot read '" + name + "': this piece may not read files");
    }
    try {
      Set<Path> folders = folders(first, variables);
      for (Path folder : folders) {
        Path candidate = folder.resolve(name.replace('\\', '/'));
        // Whether a file exists out of bounds is not the piece's to learn.
        if (Files.isRegularFile(candidate) && isAllowed(candidate)) {
          return candidate;
        }
      }
      String where =
          allowed == null
              ? "beside the piece, in the working folder or in " + String.join(" or ", variables)
              : "in the folders that this piece may read";
      throw new NotFound("cannot find '" + name + "' " + where);
    } catch (InvalidPathException e) {
      throw new NotFound("'" + name + "' cannot be a file's name here: " + e.getReason());
    }
  }

  private Set<Path> folders(@Nullable Path first, String... variables) {
    Set<Path> folders = new LinkedHashSet<>();
    if (first != null) {
      folders.add(first);
    }
    folders.add(Path.of(""));
    for (String variable : variables) {
      // A later folder in a list comes first. Csound parts them with either mark, except on
      // Windows.
      String list = environment.getOrDefault(variable, "").replace(File.pathSeparatorChar, ';');
      String[] names = list.split(";");
      for (int i = names.length - 1; i >= 0; i--) {
        folders.add(Path.of(names[i]));
      }
    }
    folders.addAll(pieceFolders);
    if (allowed != null) {
      folders.addAll(allowed);
    }
    return folders;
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
