package org.notchwork.orchestra;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Reads the front end's lists from the jar. */
public final class Resources {
  private Resources() {}

  /** Asks the module, since a class would first search all of the JDK, which slows the start. */
  public static String text(String name) {
    try (InputStream in =
        Resources.class.getModule().getResourceAsStream("org/notchwork/orchestra/" + name)) {
      return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.US_ASCII);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
