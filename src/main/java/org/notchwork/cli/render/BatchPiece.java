package org.notchwork.cli.render;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.notchwork.lang.source.Refusal;

/**
 * One of the pieces that a command names.
 *
 * @param stem what its sound is called, before the extension
 */
record BatchPiece(String stem, List<Path> files) {
  /** An orchestra goes with the score of the same name, or with any if they are all there is. */
  static List<BatchPiece> among(List<String> names) {
    List<Path> files = names.stream().map(Path::of).distinct().toList();
    if (files.size() == 2 && arePair(files.get(0), files.get(1))) {
      return List.of(new BatchPiece(stemOf(files.get(is(files.get(0), ".orc") ? 0 : 1)), files));
    }
    // By lower case, since two such names are one file on many disks.
    Map<String, BatchPiece> pieces = new LinkedHashMap<>();
    for (Path file : files) {
      String stem = stemOf(file);
      List<Path> namesakes =
          pieces
              .computeIfAbsent(
                  stem.toLowerCase(Locale.ROOT), key -> new BatchPiece(stem, new ArrayList<>()))
              .files();
      if (namesakes.size() > 1 || (namesakes.size() == 1 && !arePair(namesakes.get(0), file))) {
        throw new Refusal(
            null,
            namesakes.get(0) + " and " + file + " would get the same output; render them apart");
      }
      namesakes.add(file);
    }
    return List.copyOf(pieces.values());
  }

  private static boolean arePair(Path one, Path other) {
    return (is(one, ".orc") && is(other, ".sco")) || (is(one, ".sco") && is(other, ".orc"));
  }

  private static boolean is(Path file, String extension) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(extension);
  }

  private static String stemOf(Path file) {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.');
    return dot > 0 ? name.substring(0, dot) : name;
  }
}
