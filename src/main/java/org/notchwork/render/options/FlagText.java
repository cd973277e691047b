package org.notchwork.render.options;

import java.util.ArrayList;
import java.util.List;
import org.notchwork.lang.source.MappedText;

/**
 * Splits {@code <CsOptions>} or a file of flags into words: at blanks, except between quotes or
 * after a backslash, and without comments. Where Csound does not read what the text seems to say,
 * this follows it and warns.
 */
final class FlagText {
  private final MappedText source;
  private final String text;
  private final Options options;
  private final List<Argument> words = new ArrayList<>();
  private int at;
  private boolean atLineStart = true;
  private boolean inFalseComment;

  private FlagText(MappedText source, Options options) {
    this.source = source;
    this.text = source.text();
    this.options = options;
  }

  static List<Argument> ofFile(MappedText file, Options options) {
    return new FlagText(file, options).readAll();
  }

  /**
   * Quirk: flags on the line of the opening tag do not count, unless the section ends there too.
   */
  static List<Argument> ofSection(MappedText section, Options options) {
    FlagText reader = new FlagText(section, options);
    if (!section.text().substring(reader.lineEnd()).isBlank()) {
      reader.dropRestOfLine("on the line of <CsOptions>");
    }
    return reader.readAll();
  }

  private List<Argument> readAll() {
    while (at < text.length()) {
      char c = text.charAt(at);
      if (isBlank(c)) {
        atLineStart |= c == '\n';
        at++;
      } else if (c == ';' || c == '#' || text.startsWith("//", at)) {
        at = lineEnd();
      } else if (text.startsWith("/*", at) && !atLineStart) {
        int close = text.indexOf("*/", at + 2);
        at = close < 0 ? text.length() : close + 2;
        dropRestOfLine("after a /* comment */");
      } else {
        readWord();
        atLineStart = false;
      }
    }
    return words;
  }

  private void readWord() {
    int start = at;
    StringBuilder word = new StringBuilder();
    for (boolean quoted = false; at < text.length() && text.charAt(at) != '\n'; at++) {
      char c = text.charAt(at);
      if (text.startsWith("\\ ", at) || text.startsWith("\\\"", at)) {
        word.append(text.charAt(++at));
      } else if (c == '"') {
        quoted = !quoted;
      } else if (!quoted && (isBlank(c) || c == ';')) {
        break;
      } else {
        word.append(c);
      }
    }
    keep(word.toString(), start);
    // Quirk: a word such as -+id_title="A B" ends its line.
    if (text.charAt(start) != '"' && text.charAt(at - 1) == '"' && text.charAt(at - 2) != '\\') {
      dropRestOfLine("after one that ends in a quote");
    }
  }

  /** Quirk: a comment that starts a line is none, and the flags in it count. */
  private void keep(String word, int start) {
    boolean opens = text.startsWith("/*", start);
    boolean closes = (opens || inFalseComment) && word.endsWith("*/");
    String bare = closes ? word.substring(0, word.length() - 2) : word;
    if (inFalseComment && bare.startsWith("-") && bare.length() > 1) {
      warn(
          start,
          "as in Csound, " + bare + " counts: a /* at the start of a line is no comment here");
    }
    if (!opens && !(closes && bare.isEmpty())) {
      words.add(new Argument(bare, source.positionOf(start)));
    }
    inFalseComment = (opens || inFalseComment) && !closes;
  }

  private void dropRestOfLine(String where) {
    int end = lineEnd();
    while (at < end && isBlank(text.charAt(at))) {
      at++;
    }
    if (text.startsWith("-", at)) {
      warn(at, "as in Csound, flags " + where + " are ignored; start a new line");
    }
    at = end;
  }

  private int lineEnd() {
    int end = text.indexOf('\n', at);
    return end < 0 ? text.length() : end;
  }

  private static boolean isBlank(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c);
  }

  private void warn(int offset, String message) {
    options.warn(source.positionOf(offset), message);
  }
}
