package org.notchwork.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.notchwork.cli.console.Terminal;
import org.notchwork.opcode.catalog.Catalog;

/** The launcher runs this once, to learn which classes belong in its class-data archive. */
final class Rehearsal {
  private Rehearsal() {}

  public static void main(String[] arguments) throws IOException, ClassNotFoundException {
    Path piece = Files.createTempFile("notchwork", ".csd");
    Path sound = Files.createTempFile("notchwork", ".wav");
    try (InputStream text =
        Objects.requireNonNull(Rehearsal.class.getResourceAsStream("rehearsal.csd"))) {
      Files.write(piece, text.readAllBytes());
      Main.run(List.of(piece.toString(), "-o", sound.toString(), "-m1"), Terminal.ofProcess());
      Main.run(
          List.of(piece.toString(), "-n", "--omacro:SOUND=" + sound.getFileName()),
          Terminal.ofProcess());
      Main.run(List.of("apply", sound.toString(), "-o", "-"), Terminal.ofProcess());
      Main.run(List.of("compare", sound.toString(), sound.toString()), Terminal.ofProcess());
      Main.run(List.of("opcodes"), Terminal.ofProcess());
    } finally {
      Files.delete(piece);
      Files.delete(sound);
    }
    Catalog.loadAll();
    try (JarFile jar = new JarFile(System.getProperty("java.class.path"))) {
      for (JarEntry entry : Collections.list(jar.entries())) {
        if (entry.getName().startsWith("org/notchwork/") && entry.getName().endsWith(".class")) {
          Class.forName(
              entry.getName().replace(".class", "").replace('/', '.'),
              false,
              Rehearsal.class.getClassLoader());
        }
      }
    }
  }
}
