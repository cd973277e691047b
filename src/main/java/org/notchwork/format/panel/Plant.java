package org.notchwork.format.panel;

import java.util.List;
import java.util.Locale;
import org.notchwork.lang.source.Problem;
import org.notchwork.lang.source.Refusal;
import org.notchwork.lang.source.SourceFile;

/**
 * A group of widgets, with its opcodes, that a Cabbage panel imports and then uses as one widget.
 * Its file only looks like XML, since the code in it is not escaped.
 */
record Plant(SourceFile file) {
  static boolean isIn(SourceFile file) {
    return file.text().contains("<plant>");
  }

  /** Where a tag's content starts and ends; an empty stretch if there is none. */
  int[] span(String tag) {
    int start = file.text().indexOf("<" + tag + ">");
    int end = start < 0 ? -1 : file.text().indexOf("</" + tag + ">", start);
    if (start >= 0 && end < 0) {
      throw new Refusal(file.positionOf(start), "this <" + tag + "> is never closed");
    }
    return start < 0 ? new int[2] : new int[] {start + tag.length() + 2, end};
  }

  private String text(String tag) {
    int[] span = span(tag);
    return file.text().substring(span[0], span[1]);
  }

  /** What a line that uses it has for {@link #keyOf}. */
  String key() {
    return text("name").strip().toLowerCase(Locale.ROOT) + " " + text("namespace").strip();
  }

  static String keyOf(Declaration use) {
    return use.type() + " " + use.text("namespace");
  }

  /** Its orchestra code, on the lines where it stands. */
  SourceFile code() {
    if (!text("cabbagecodescript").isBlank()) {
      throw new Refusal(
          Problem.unsupported(
              file.positionOf(span("cabbagecodescript")[0]),
              "a plant whose widgets are made by JavaScript is not supported"));
    }
    String lines = "\n".repeat(file.positionOf(span("csoundcode")[0]).line() - 1);
    return SourceFile.of(file.name(), lines + text("csoundcode").replace("$quote;", "\""));
  }

  /** One of its widgets, whose channels start with that of the line that uses the plant. */
  static Declaration within(Declaration use, Declaration part) {
    Declaration placed = part;
    for (String identifier : List.of("channel", "identChannel")) {
      placed =
          placed.with(
              identifier,
              part.all(identifier).stream().map(name -> use.text("channel") + name).toList());
    }
    return placed;
  }
}
