package org.notchwork.options;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.notchwork.source.MappedText;
import org.notchwork.source.Position;
import org.notchwork.source.Problem;
import org.notchwork.source.Refusal;

/** One word of a command line or of {@code <CsOptions>}, and where it stands if it is in a file. */
public record Argument(String text, @Nullable Position position) {

  public static List<Argument> ofCommandLine(List<String> words) {
    List<Argument> arguments = new ArrayList<>();
    for (String word : words) {
      arguments.add(new Argument(word, null));
    }
    return arguments;
  }

  /** Splits at blanks, except between quotes or after a backslash, and leaves out comments. */
  public static List<Argument> ofSection(MappedText section) {
    String text = section.text();
    List<Argument> arguments = new ArrayList<>();
    int at = 0;
    while (at < text.length()) {
      char c = text.charAt(at);
      if (Character.isWhitespace(c)) {
        at++;
      } else if (c == ';' || c == '#' || text.startsWith("//", at)) {
        at = after("\n", text, at);
      } else if (text.startsWith("/*", at)) {
        at = after("*/", text, at + 2);
      } else {
        StringBuilder word = new StringBuilder();
        Position position = section.positionOf(at);
        at = readWord(text, at, word);
        arguments.add(new Argument(word.toString(), position));
      }
    }
    return arguments;
  }

  private static int after(String end, String text, int from) {
    int found = text.indexOf(end, from);
    return found < 0 ? text.length() : found + end.length();
  }

  private static int readWord(String text, int start, StringBuilder word) {
    boolean quoted = false;
    int at = start;
    for (; at < text.length() && text.charAt(at) != '\n'; at++) {
      char c = text.charAt(at);
      if (text.startsWith("\\ ", at) || text.startsWith("\\\"", at)) {
        word.append(text.charAt(++at));
      } else if (c == '"') {
        quoted = !quoted;
      } else if (!quoted && (Character.isWhitespace(c) || c == ';')) {
        break;
      } else {
        word.append(c);
      }
    }
    return at;
  }

  Refusal error(String message) {
    return new Refusal(position, message);
  }

  Refusal unsupported(String message) {
    return new Refusal(Problem.unsupported(position, message));
  }
}
