package org.notchwork.audio.file;

import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;

/** A temporary file beside its target, which stays as it was until this takes its place. */
public final class Draft extends OutputStream {
  private static final int MOST_LINKS = 40;

  private final Path target;
  private final Path path;
  private final RandomAccessFile file;

  public Draft(Path named) throws IOException {
    target = followLinks(named);
    if (Files.exists(target) && !Files.isWritable(target)) {
      throw new AccessDeniedException(target.toString());
    }
    path = createBeside(".notchwork-" + Long.toHexString(System.nanoTime()), ".tmp");
    file = new RandomAccessFile(path.toFile(), "rw");
  }

  /** Writes a whole file at once. */
  public static void replace(Path target, byte[] content) throws IOException {
    Path folder = target.toAbsolutePath().getParent();
    if (folder != null && !Files.exists(folder)) {
      throw new NoSuchFileException(folder.toString());
    }
    if (isStream(target)) {
      Files.write(target, content);
      return;
    }
    try (Draft draft = new Draft(target)) {
      draft.write(content);
      draft.replaceTarget();
    }
  }

  /** Whether a target is written as it is: a pipe, a device, or a name for an open descriptor. */
  static boolean isStream(Path named) throws IOException {
    Path path = named.toAbsolutePath();
    return (Files.exists(path) && !Files.isRegularFile(path))
        || path.startsWith("/dev/stdout")
        || path.startsWith("/dev/fd")
        || path.startsWith("/proc");
  }

  /** The file that a name stands for, which need not exist. */
  public static Path followLinks(Path named) throws IOException {
    Path path = named;
    for (int links = 0; Files.isSymbolicLink(path); links++) {
      if (links == MOST_LINKS) {
        throw new IOException("too many levels of symbolic links");
      }
      path = path.resolveSibling(Files.readSymbolicLink(path));
    }
    return path;
  }

  private Path createBeside(String stem, String extension) throws IOException {
    for (int attempt = 1; ; attempt++) {
      Path candidate =
          target.resolveSibling(stem + (attempt == 1 ? "" : "-" + attempt) + extension);
      try {
        return Files.createFile(candidate);
      } catch (FileAlreadyExistsException taken) {
        continue;
      }
    }
  }

  @Override
  public void write(int value) throws IOException {
    file.write(value);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    file.write(bytes, offset, length);
  }

  /** A header of another length, as for an RF64 or for tags that came late, moves all after it. */
  void replaceHeader(int oldLength, byte[] header) throws IOException {
    int shift = header.length - oldLength;
    long body = shift == 0 ? 0 : file.length() - oldLength;
    byte[] part = new byte[(int) Math.min(body, 1 << 22)];
    for (long done = 0; done < body; done += part.length) {
      int count = (int) Math.min(part.length, body - done);
      long start = oldLength + (shift > 0 ? body - done - count : done);
      file.seek(start);
      file.readFully(part, 0, count);
      file.seek(start + shift);
      file.write(part, 0, count);
    }
    if (shift < 0) {
      file.setLength(header.length + body);
    }
    file.seek(0);
    file.write(header);
  }

  /** Where it can be read meanwhile. */
  public Path path() {
    return path;
  }

  public void replaceTarget() throws IOException {
    file.close();
    if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)
        && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
      Files.setPosixFilePermissions(path, Files.getPosixFilePermissions(target));
    }
    Files.move(path, target, StandardCopyOption.ATOMIC_MOVE);
  }

  /** Becomes NAME.partial.EXT, or NAME.partial-2.EXT and so on if that is taken. */
  public Path keepBesideTarget() throws IOException {
    file.close();
    String name = String.valueOf(target.getFileName());
    int dot = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
    Path kept = createBeside(name.substring(0, dot) + ".partial", name.substring(dot));
    return Files.move(path, kept, StandardCopyOption.ATOMIC_MOVE);
  }

  /** Throws the draft away, unless it has been moved. */
  @Override
  public void close() throws IOException {
    file.close();
    Files.deleteIfExists(path);
  }
}
