package org.notchwork.cli.crosscheck.probe;

import java.util.ArrayList;
import java.util.List;

/** Finds where statements and arguments end, since the syntax tree holds only their starts. */
record Spans(String text) {
  /** A line that ends in one of these goes on in the next. */
  private static final String UNFINISHED = ",+-*/%^&|#<>=!~?([";

  /** The offset after the line end that finishes the statement. */
  int endOfStatement(int from) {
    char last = ' ';
    for (int at = from; at < text.length(); at = after(at)) {
      char c = text.charAt(at);
      if (c == '\n' && UNFINISHED.indexOf(last) < 0) {
        return at + 1;
      }
      last = Character.isWhitespace(c) ? last : c;
    }
    return text.length();
  }

  /** The offset after the name here, with its rate and whatever it has in brackets. */
  int endOfReference(int name) {
    int at = name;
    while (at < text.length() && "([".indexOf(text.charAt(at)) < 0) {
      at++;
    }
    int depth = 0;
    for (;
        at < text.length() && (depth > 0 || "([".indexOf(text.charAt(at)) >= 0);
        at = after(at)) {
      depth += nesting(text.charAt(at));
    }
    return at;
  }

  /** The start and end of each argument, whether or not the list is in parentheses. */
  List<int[]> arguments(int from, int to) {
    String list = text.substring(from, to);
    if (list.stripLeading().startsWith("(")) {
      int close = endOfReference(from);
      if (close <= to && text.substring(close, to).isBlank()) {
        return items(from + list.indexOf('(') + 1, close - 1);
      }
    }
    return items(from, to);
  }

  private List<int[]> items(int from, int to) {
    List<int[]> items = new ArrayList<>();
    int start = from;
    int depth = 0;
    for (int at = from; at <= to; at = at == to ? at + 1 : Math.min(to, after(at))) {
      if (at == to || (depth == 0 && text.charAt(at) == ',')) {
        String item = text.substring(start, at);
        if (!item.isBlank()) {
          int first = start + item.length() - item.stripLeading().length();
          items.add(new int[] {first, first + item.strip().length()});
        }
        start = at + 1;
      } else {
        depth += nesting(text.charAt(at));
      }
    }
    return items;
  }

  /** The start of the line, if only blanks lie between. */
  int before(int offset) {
    int start = text.lastIndexOf('\n', offset - 1) + 1;
    return text.substring(start, offset).isBlank() ? start : offset;
  }

  private static int nesting(char c) {
    return c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
  }

  /** Steps over one character, or over a whole string. */
  private int after(int at) {
    if (text.startsWith("{{", at)) {
      int close = text.indexOf("}}", at);
      return close < 0 ? text.length() : close + 2;
    }
    int end = at + 1;
    if (text.charAt(at) == '"') {
      while (end < text.length() && text.charAt(end) != '"') {
        end += text.charAt(end) == '\\' ? 2 : 1;
      }
      end++;
    }
    return Math.min(end, text.length());
  }
}
