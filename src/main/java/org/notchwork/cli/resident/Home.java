package org.notchwork.cli.resident;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The private folder through which the resident is reached. Each resident has a workspace in it, a
 * folder with its slots and its copy of the jar. The file "current" names the workspace that takes
 * orders, and a resident leaves once that is not its own.
 */
record Home(Path folder) {
  private static final Set<PosixFilePermission> PRIVATE =
      PosixFilePermissions.fromString("rwx------");
  private static final String WORKSPACE = "workspace";

  /** Makes the folder, or checks that the one there is ours alone. */
  void prepare() throws IOException {

    Files.createDirectories(folder, PosixFilePermissions.asFileAttribute(PRIVATE));
    // Java knows no better way to name the user than as the owner of a new file.
    Path probe = Files.createTempFile(folder.getParent(), "owner", null);
    try {
      if (!isPrivate() || !Files.getOwner(folder).equals(Files.getOwner(probe))) {
        throw new IOException(
            folder
                + " must be a folder of your own, closed to others (0700), in one that only you can write");
      }
    } finally {
      Files.delete(probe);
    }
  }

  boolean isPrivate() {
    try {
      PosixFileAttributes now =
          Files.readAttributes(folder, PosixFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
      PosixFileAttributes above =
          Files.readAttributes(folder.getParent(), PosixFileAttributes.class);
      return now.isDirectory()
          && now.permissions().equals(PRIVATE)
          && above.owner().equals(now.owner())
          && !above.permissions().contains(PosixFilePermission.GROUP_WRITE)
          && !above.permissions().contains(PosixFilePermission.OTHERS_WRITE);
    } catch (IOException e) {
      return false;
    }
  }

  Path ledger() {
    return folder.resolve("ledger");
  }

  Path newWorkspace() throws IOException {
    return Files.createTempDirectory(folder, WORKSPACE);
  }

  @Nullable Path currentWorkspace() {
    try {
      return folder.resolve(Files.readString(folder.resolve("current")).strip());
    } catch (IOException e) {
      return null;
    }
  }

  /** Sends launchers to this workspace, and removes those that earlier residents left. */
  void publish(Path workspace) throws IOException {
    Path draft = Files.writeString(workspace.resolve("current"), workspace.getFileName() + "\n");
    Files.move(draft, folder.resolve("current"), StandardCopyOption.ATOMIC_MOVE);
    try (DirectoryStream<Path> workspaces = Files.newDirectoryStream(folder, WORKSPACE + "*")) {
      for (Path other : workspaces) {
        if (!other.equals(workspace)) {
          remove(other);
        }
      }
    }
  }

  void withdraw() throws IOException {
    Files.deleteIfExists(folder.resolve("current"));
  }

  /** What cannot be removed now goes when the next resident starts. */
  static void remove(Path workspace) {
    try {
      // Under another name, a slot that is just renewing its FIFOs cannot put them back.
      Path gone = Files.move(workspace, workspace.resolveSibling(workspace.getFileName() + "-"));
      try (DirectoryStream<Path> files = Files.newDirectoryStream(gone)) {
        for (Path file : files) {
          Files.deleteIfExists(file);
        }
      }
      Files.delete(gone);
    } catch (IOException | UncheckedIOException e) {
      return;
    }
  }
}
