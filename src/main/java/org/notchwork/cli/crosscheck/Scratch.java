package org.notchwork.cli.crosscheck;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.notchwork.lang.orchestra.Instruction;
import org.notchwork.lang.orchestra.Trait;
import org.notchwork.lang.orchestra.Value;
import org.notchwork.lang.source.FileFinder;
import org.notchwork.render.Compiled;

/**
 * Where the files go that a piece writes: in a folder for each side, emptied before each render.
 * Nothing confines Csound, so it is run only on a piece that is known to stay there.
 */
final class Scratch {
  /** For text that we could not compile, and so know only by its words. */
  private static final Pattern WRITER =
      Pattern.compile(
          "\\b(fout\\w*|fprint\\w*|fiopen|ftsave\\w*|ftaudio|dumpk\\d?|soundouts?|pvsfwrite|hdf5write|system\\w*|compile(str|orc|csd))\\b|#include");

  private static final Pattern EMBEDDED = Pattern.compile("<Cs(?:File|Sample|Midifile)B([^>]*)>");

  private final PieceFiles files;
  private final Path ours;
  private final Path theirs;
  private final List<String> searchFlags = new ArrayList<>();

  /** The files that Csound looks for only in its working folder. */
  private final List<String> unsearched = new ArrayList<>(List.of(".csound6rc"));

  Scratch(PieceFiles files, Path parent) {
    this.files = files;
    ours = parent.resolve("written-by-notchwork");
    theirs = parent.resolve("written-by-csound");
  }

  Path folderForUs() throws IOException {
    remove(ours);
    return ours;
  }

  /** The piece's own folder if it writes nothing. Else flags are added that let it read there. */
  Path folderForCsound(List<String> flags) throws IOException {
    if (searchFlags.isEmpty()) {
      return files.folder();
    }
    flags.addAll(searchFlags);
    remove(theirs);
    Files.createDirectory(theirs);
    for (String name : unsearched) {
      Path original = files.folder().resolve(name);
      Path copy = theirs.resolve(name).normalize();
      if (copy.startsWith(theirs) && Files.isRegularFile(original) && !Files.exists(copy)) {
        Files.createDirectories(copy.getParent());
        Files.copy(original, copy);
      }
    }
    return theirs;
  }

  /**
   * Decides after our render where Csound works, and returns why it must not run, if so.
   *
   * @param piece null if we could not compile it
   * @param expanded the orchestra of such a piece, if we could expand it
   * @param failed whether any of our notes failed, as one does that writes outside
   */
  @Nullable String admit(@Nullable Compiled piece, @Nullable String expanded, boolean failed)
      throws IOException {
    String text = Files.readString(files.paths().get(0), StandardCharsets.ISO_8859_1);
    List<MatchResult> embedded = EMBEDDED.matcher(text).results().toList();
    if (embedded.stream().anyMatch(tag -> tag.group(1).matches(".*[/\\\\].*"))) {
      return "it would unpack a file outside the scratch folder";
    }
    boolean writes = !embedded.isEmpty();
    if (piece == null) {
      Matcher writer = WRITER.matcher(expanded != null ? expanded : text);
      if (writer.find()) {
        return "we cannot tell what the piece would write, by its " + writer.group();
      }
    } else {
      for (Instruction.Invoke call : piece.program().calls()) {
        String where = call.name() + " at " + piece.program().text().positionOf(call.at());
        boolean compiles = call.name().matches("compile(str|orc)");
        if (call.opcode().has(Trait.MAY_WRITE_ANYWHERE, call.inputs())
            || (compiles && (failed || Files.exists(ours)))) {
          return where + " may write outside the scratch folder";
        }
        if (call.name().matches("compileorc|ftload")
            && call.inputs().get(0) instanceof Value.Literal name
            && name.value().indexOf(0) < 0) {
          unsearched.add(name.value());
        }
        writes |= compiles || call.opcode().has(Trait.WRITES_FILES, call.inputs());
      }
    }
    if (writes) {
      searchFlags.add("--env:SFDIR=" + theirs);
      for (String variable : List.of("SSDIR", "INCDIR", "MFDIR")) {
        searchFlags.add("--env:" + variable + "=" + searchPath(piece, variable));
      }
    }
    return null;
  }

  /** The last folder is searched first. What the piece has written comes before the rest. */
  private String searchPath(@Nullable Compiled piece, String variable) {
    List<String> folders = new ArrayList<>(List.of(theirs.toString(), files.folder().toString()));
    for (String name : variable.equals("SSDIR") ? List.of(variable, "SFDIR") : List.of(variable)) {
      String path = piece == null ? "" : piece.options().environment.getOrDefault(name, "");
      FileFinder.searchPath(path)
          .forEach(folder -> folders.add(files.folder().resolve(folder).toString()));
    }
    return folders.stream()
        .distinct()
        .reduce((later, earlier) -> earlier + ";" + later)
        .orElseThrow();
  }

  static void remove(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.deleteIfExists(file);
        }
      }
    }
  }
}
