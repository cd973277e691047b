package org.notchwork.audio.file;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import org.jspecify.annotations.Nullable;
import org.notchwork.audio.codec.FormatException;

/** A failure to read or write a file, in words that name the file and the cause. */
public final class NamedFailure extends IOException {
  private static final long serialVersionUID = 1L;

  public NamedFailure(String name, String action, IOException thrown) {
    super(name + ": " + describe(action, thrown), thrown);
  }

  private static @Nullable String describe(String action, IOException thrown) {
    if (thrown instanceof FormatException) {
      return thrown.getMessage();
    }
    String cause =
        thrown instanceof FileSystemException file ? file.getReason() : thrown.getMessage();
    if (thrown instanceof NoSuchFileException) {
      cause = "no such file or folder";
    } else if (thrown instanceof AccessDeniedException) {
      cause = "permission denied";
    }
    return "cannot " + action + ": " + cause;
  }
}
