package org.notchwork.cli.crosscheck;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One number of a piece, which a wrapper around csound changes.
 *
 * @param wholeLine whether the wrapper looks for the line as it was written, or for the number
 */
record Plant(PieceFiles piece, Path file, int line, int from, int to, boolean wholeLine) {
  private static final Pattern NUMBER =
      Pattern.compile("\"[^\"]*\"|;.*|//.*|(?<![\\w.$])(\\d+\\.?\\d*|\\.\\d+)(?![\\w.])");
  private static final Pattern NO_ARGUMENTS =
      Pattern.compile("\\s*(instr|opcode|sr|kr|ksmps|nchnls|0dbfs)\\b.*");
  private static final Pattern INCLUDE = Pattern.compile("#include\\s+\"([^/\"]+)\"");

  /** Every numeric argument of the piece, in its orchestra, its includes and its score. */
  static List<Plant> allIn(PieceFiles piece) throws IOException {
    List<Plant> plants = new ArrayList<>();
    for (Path file : filesOf(piece)) {
      List<String> lines = linesOf(file);
      boolean inCode = !file.toString().endsWith(".csd");
      for (int i = 0; i < lines.size(); i++) {
        String line = lines.get(i);
        inCode = line.contains("<CsInstruments>") || (inCode && !line.contains("</CsScore>"));
        boolean unique = lines.stream().filter(line::equals).count() == 1;
        for (Matcher number = NUMBER.matcher(line); inCode && number.find(); ) {
          if (number.group(1) != null && !NO_ARGUMENTS.matcher(line).matches()) {
            boolean wholeLine = unique && plants.size() % 2 == 0 && !line.contains("$OUT");
            plants.add(new Plant(piece, file, i + 1, number.start(), number.end(), wholeLine));
          }
        }
      }
    }
    return plants;
  }

  private static List<Path> filesOf(PieceFiles piece) throws IOException {
    List<Path> files = new ArrayList<>(piece.paths());
    INCLUDE
        .matcher(String.join("\n", linesOf(files.get(0))))
        .results()
        .forEach(found -> files.add(files.get(0).resolveSibling(found.group(1))));
    return files;
  }

  static List<String> linesOf(Path file) throws IOException {
    return Files.readAllLines(file, StandardCharsets.ISO_8859_1);
  }

  /** Copies the piece to an empty folder, and checks it there. */
  Outcome check(Path folder) throws IOException {
    List<String> lines = linesOf(file);
    String text = lines.get(line - 1);
    String number = text.substring(from, to);
    BigDecimal value = new BigDecimal(number);
    String changed =
        (number.contains(".") && value.signum() != 0
                ? value.multiply(new BigDecimal("1.03"))
                : value.add(BigDecimal.ONE))
            .toPlainString();
    String marked = wholeLine ? number : number + (number.contains(".") ? "" : ".") + "0000000";
    String written = text.substring(0, from) + marked + text.substring(to);
    lines.set(line - 1, written);
    for (Path own : filesOf(piece)) {
      Path copy = folder.resolve(own.getFileName());
      Files.write(copy, own.equals(file) ? lines : linesOf(own), StandardCharsets.ISO_8859_1);
    }
    String script =
        wholeLine
            ? substitution(written, text.substring(0, from) + changed + text.substring(to), true)
            : substitution(marked, changed, false);
    List<Path> paths =
        piece.paths().stream().map(own -> folder.resolve(own.getFileName())).toList();
    return why(wrapper(folder, script), paths, "--env:SSDIR=\"" + piece.folder() + "\"");
  }

  static String substitution(String old, String changed, boolean wholeLine) {
    return (wholeLine ? "s|^%s$|%s|\n" : "s|%s|%s|g\n")
        .formatted(
            old.replaceAll("[\\\\|.*^$\\[]", "\\\\$0").replace("\\|", "[\\|]"),
            changed.replaceAll("[\\\\|&]", "\\\\$0"));
  }

  /** A program that runs a sed script over a piece and its includes, and then runs csound. */
  static Path wrapper(Path folder, String script) throws IOException {
    Files.writeString(folder.resolve("plant.sed"), script, StandardCharsets.ISO_8859_1);
    Path program =
        Files.writeString(
            folder.resolve("planting-csound"),
            """
            #!/bin/sh
            here=$(dirname "$0")
            plant() { LC_ALL=C sed -f "$here/plant.sed" -e 's/\\.inc"/.planted"/' "$1" > "$2"; }
            for file in "$here"/*.inc; do [ -f "$file" ] && plant "$file" "${file%.inc}.planted"; done
            for word; do
              shift
              case $word in *.csd|*.orc|*.sco)
                plant "$word" "$here/planted.${word##*.}"
                word=$here/planted.${word##*.}
              esac
              set -- "$@" "$word"
            done
            exec csound "$@"
            """);
    program.toFile().setExecutable(true);
    return program;
  }

  static Outcome why(Path csound, List<Path> paths, String flags) throws IOException {
    try (CrossCheck check =
        new CrossCheck(
            new RealCsound(csound), Duration.ofSeconds(20), OptionalDouble.empty(), Map.of())) {
      check.renderWith(SharedFlags.of(flags));
      check.findCauses(step -> {});
      return check.check(new PieceFiles(paths, "piece"));
    }
  }

  /**
   * The line itself, the start of its statement, or a use of the macro that it defines or calls.
   */
  boolean isNamedBy(Cause cause) throws IOException {
    if (cause.position() == null) {
      return false;
    }
    List<String> lines = linesOf(file);
    String text = lines.get(line - 1);
    String named = cause.position().lineText();
    Matcher defined = Pattern.compile("#define\\s+(\\w+)").matcher(text);
    if (defined.find()
        ? named.contains("$" + defined.group(1))
        : text.strip().startsWith("$") && named.contains("$")) {
      return true;
    }
    int first = line;
    while (first > 1 && lines.get(first - 2).replaceAll(";.*", "").matches(".*[,\\\\]\\s*")) {
      first--;
    }
    return Path.of(cause.position().file()).endsWith(file.getFileName())
        && cause.position().line() == first;
  }

  /** The instrument in whose text the number stands; empty if in none. */
  String instrument() throws IOException {
    String found = "";
    for (String text : linesOf(file).subList(0, line)) {
      Matcher start = Pattern.compile("\\s*(?:instr\\s+([^;]+)|endin)").matcher(text);
      found = !start.lookingAt() ? found : start.group(1) == null ? "" : start.group(1).strip();
    }
    return found;
  }

  @Override
  public String toString() {
    return file.getFileName() + ":" + line + ":" + (from + 1) + (wholeLine ? " (by line)" : "");
  }
}
