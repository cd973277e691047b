package org.notchwork.lang.source;

import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A place in a file, a macro's body or a macro's argument, with the arguments in force there. */
final class Cursor {
  final MappedText source;
  final String text;
  final int end;
  final Map<String, Macro> arguments;
  final @Nullable Path file;
  final boolean inMacro;
  int at;

  private Cursor(
      MappedText source,
      int start,
      int end,
      Map<String, Macro> arguments,
      @Nullable Path file,
      boolean inMacro) {
    this.source = source;
    this.text = source.text();
    this.at = start;
    this.end = end;
    this.arguments = arguments;
    this.file = file;
    this.inMacro = inMacro;
  }

  static Cursor ofFile(MappedText source, @Nullable Path file) {
    return new Cursor(source, 0, source.text().length(), Map.of(), file, false);
  }

  static Cursor ofMacro(Macro macro, Map<String, Macro> arguments, @Nullable Path file) {
    return new Cursor(macro.source(), macro.start(), macro.end(), arguments, file, true);
  }

  boolean atEnd() {
    return at >= end;
  }

  /** A line end, past the end. */
  char peek() {
    return at < end ? text.charAt(at) : '\n';
  }

  boolean sees(String prefix) {
    return at + prefix.length() <= end && text.startsWith(prefix, at);
  }

  boolean take(String prefix) {
    boolean seen = sees(prefix);
    at += seen ? prefix.length() : 0;
    return seen;
  }

  void skipBlanks() {
    while (peek() == ' ' || peek() == '\t' || peek() == '\u00A0') {
      at++;
    }
  }

  /** Where the ASCII text from here on meets one of some marks. */
  int endBefore(String marks) {
    int next = at;
    while (next < end && text.charAt(next) < 0x80 && marks.indexOf(text.charAt(next)) < 0) {
      next++;
    }
    return next;
  }

  /** Stops before the line end. */
  void skipLine() {
    while (peek() != '\n') {
      at++;
    }
  }

  /** Skips one comment of any style, if one starts here. */
  boolean skipComment() {
    if (peek() == ';' || sees("//")) {
      skipLine();
      return true;
    }
    if (!sees("/*")) {
      return false;
    }
    at += 2;
    while (!atEnd()
        && !(text.charAt(at) == '*' && sees("*/"))) { // indexOf would pass a macro's end
      at++;
    }
    take("*/");
    return true;
  }

  /** Letters, digits and underscores; empty if there are none. */
  String word() {
    int start = at;
    while (peek() == '_' || (peek() < 0x80 && Character.isLetterOrDigit(peek()))) {
      at++;
    }
    return text.substring(start, at);
  }

  Refusal error(int offset, String message) {
    return new Refusal(source.positionOf(offset), message);
  }
}
