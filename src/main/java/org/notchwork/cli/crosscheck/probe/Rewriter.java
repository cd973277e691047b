package org.notchwork.cli.crosscheck.probe;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.notchwork.lang.source.FileFinder;
import org.notchwork.lang.source.FoundFile;
import org.notchwork.lang.source.MappedText;
import org.notchwork.lang.source.Position;
import org.notchwork.lang.source.Preprocessor;
import org.notchwork.lang.source.Refusal;
import org.notchwork.lang.source.SourceFile;
import org.notchwork.render.Compiled;

/**
 * Makes edits, given by offsets in the expanded orchestra, to the text as the user wrote it. Lines
 * with no edit inside them keep their macros, so Csound's own preprocessor still has its say.
 */
public final class Rewriter {
  private static final int MOST_INCLUDES_DEEP = 12;
  private static final Pattern INCLUDE = Pattern.compile("(?m)^[ \\t]*#include\\s*\"(.+?)\".*$");
  private static final Pattern DEFINITION =
      Pattern.compile(
          "#\\s*define\\s+\\w+\\s*(?:\\([^)]*\\))?\\s*#(?:[^#\\\\]++|\\\\.)*+#", Pattern.DOTALL);

  /** Replaces a stretch, which is empty for an insertion. */
  public record Edit(int from, int to, String text) {}

  private final String expanded;
  private final Map<String, String> macros;
  private final FileFinder files;
  private String source = "";

  /** The starts of lines that both texts share: in the expanded one, and in the source. */
  private final List<int[]> cuts = new ArrayList<>();

  public Rewriter(Compiled piece) {
    expanded = piece.program().text().text();
    macros = piece.options().orchestraMacros;
    files = piece.files();
    source = withIncludes(piece.sources().orchestra().text(), null, 0);
    MappedText again = expand(source);
    if (again == null || !again.text().equals(expanded)) {
      return;
    }
    BitSet inMacro = new BitSet();
    DEFINITION.matcher(source).results().forEach(found -> inMacro.set(found.start(), found.end()));
    int[] last = {0, 0};
    for (int at = expanded.indexOf('\n'); at >= 0; at = expanded.indexOf('\n', at + 1)) {
      Position place = again.positionOf(at);
      int origin = place.column();
      if (place.line() == 0 && origin >= last[1] && !inMacro.get(origin)) {
        last = new int[] {at + 1, origin + 1};
        cuts.add(last);
      }
    }
    source += "\n";
  }

  private String withIncludes(String text, @Nullable Path file, int depth) {
    return INCLUDE
        .matcher(text)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(included(found.group(1), found.group(), file, depth)));
  }

  private String included(String name, String directive, @Nullable Path from, int depth) {
    try {
      FoundFile file = files.include(name, from);
      return depth > MOST_INCLUDES_DEEP || (from != null && from.equals(file.path()))
          ? directive
          : withIncludes(file.text().text(), file.path(), depth + 1);
    } catch (FileFinder.NotFound | Refusal e) {
      return directive;
    }
  }

  /** Its positions have line 0, and the offset in {@code text} as their column. */
  private @Nullable MappedText expand(String text) {
    record Offsets(String text) implements MappedText {
      @Override
      public Position positionOf(int offset) {
        return new Position("", 0, offset, "");
      }
    }
    try {
      return Preprocessor.orchestra(new Offsets(text), macros, files);
    } catch (Refusal e) {
      return null;
    }
  }

  /** Edits at one offset are made in the order given. */
  public String apply(List<Edit> edits) {
    List<Edit> sorted = new ArrayList<>(edits);
    sorted.sort(Comparator.comparingInt(Edit::from).thenComparingInt(Edit::to));
    String plain = edited(expanded, 0, expanded.length(), sorted);
    StringBuilder kept = new StringBuilder();
    int[] start = {0, 0};
    int next = 0;
    for (int[] cut : cuts) {
      for (; next < sorted.size() && sorted.get(next).to() == start[0]; next++) {
        kept.append(sorted.get(next).text());
      }
      int first = next;
      while (next < sorted.size() && sorted.get(next).from() < cut[0]) {
        next++;
      }
      kept.append(
          first == next
              ? source.substring(start[1], cut[1])
              : edited(expanded, start[0], cut[0], sorted.subList(first, next)));
      start = cut;
    }
    kept.append(edited(expanded, start[0], expanded.length(), sorted.subList(next, sorted.size())));
    MappedText check = expand(SourceFile.of("", kept.toString()).text());
    return check != null && check.text().strip().equals(plain.strip()) ? kept.toString() : plain;
  }

  static String edited(String expanded, int from, int to, Collection<Edit> edits) {
    StringBuilder text = new StringBuilder();
    int at = from;
    for (Edit edit : edits) {
      text.append(expanded, at, Math.max(at, edit.from())).append(edit.text());
      at = Math.max(at, edit.to());
    }
    return text.append(expanded, at, to).toString();
  }
}
