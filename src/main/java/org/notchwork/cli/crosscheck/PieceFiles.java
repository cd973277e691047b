package org.notchwork.cli.crosscheck;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * A .csd file, or an orchestra and its score.
 *
 * @param stem its path from the folder that was searched, with no extension
 */
public record PieceFiles(List<Path> paths, String stem) {
  /** The pieces among some files and in some folders. An orchestra goes with its namesake score. */
  public static List<PieceFiles> find(List<Path> places) throws IOException {
    if (places.size() == 2 && isA(places.get(0), "orc") && isA(places.get(1), "sco")) {
      return List.of(new PieceFiles(places, stemOf(places.get(0).getFileName())));
    }
    Map<Path, PieceFiles> pieces = new LinkedHashMap<>();
    for (Path place : places) {
      if (!Files.exists(place)) {
        throw new NoSuchFileException(place.toString());
      }
      boolean folder = Files.isDirectory(place);
      for (Path file : folder ? filesIn(place) : List.of(place)) {
        List<Path> paths = pathsOf(file);
        if (!paths.isEmpty()) {
          pieces.putIfAbsent(
              paths.get(0),
              new PieceFiles(paths, stemOf(folder ? place.relativize(file) : file.getFileName())));
        } else if (!folder) {
          throw new IOException(file + " is neither a .csd file nor one of an .orc and .sco pair");
        }
      }
    }
    return List.copyOf(pieces.values());
  }

  private static List<Path> pathsOf(Path file) {
    if (!isA(file, "orc") && !isA(file, "sco")) {
      return isA(file, "csd") ? List.of(file) : List.of();
    }
    List<Path> pair = new ArrayList<>();
    for (String extension : List.of("orc", "sco")) {
      Stream.of(extension, extension.toUpperCase(Locale.ROOT))
          .map(spelling -> Path.of(stemOf(file) + "." + spelling))
          .filter(Files::isRegularFile)
          .findFirst()
          .ifPresent(pair::add);
    }
    return pair.size() == 2 ? pair : List.of();
  }

  private static List<Path> filesIn(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder.resolve("."))) {
      return all.filter(Files::isRegularFile).map(Path::normalize).sorted().toList();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private static boolean isA(Path file, String extension) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith("." + extension);
  }

  private static String stemOf(Path file) {
    return file.toString().substring(0, file.toString().lastIndexOf('.'));
  }

  /** Where both sides work while they render it, so that relative names lead to the same files. */
  Path folder() {
    return Objects.requireNonNull(paths.get(0).toAbsolutePath().getParent());
  }

  public String name() {
    return paths.get(0).toString();
  }
}
