package org.notchwork.lang.source;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A file that a piece may read: one on disk, or one that its .csd carries. */
public final class FoundFile {
  private final String name;
  private final @Nullable Path path;
  private final byte[] bytes;

  public FoundFile(Path name, Path path) {
    this.name = name.toString();
    this.path = path;
    this.bytes = new byte[0];
  }

  public FoundFile(String name, byte[] bytes) {
    this.name = name;
    this.path = null;
    this.bytes = bytes;
  }

  /** What messages call it. */
  public String name() {
    return name;
  }

  /** Null if it is held in memory. */
  public @Nullable Path path() {
    return path;
  }

  public InputStream open() throws IOException {
    return path == null ? new ByteArrayInputStream(bytes) : Files.newInputStream(path);
  }

  /** Throws a Refusal if it cannot be read, is too long or is not text. */
  public SourceFile text() {
    return path == null ? SourceFile.decode(name, bytes) : SourceFile.read(path, name);
  }
}
