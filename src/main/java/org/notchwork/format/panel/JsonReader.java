package org.notchwork.format.panel;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.notchwork.lang.source.Refusal;
import org.notchwork.lang.source.SourceFile;

/** Reads the JSON of presets. */
final class JsonReader {
  private static final int MAX_DEPTH = 100;
  private static final int MAX_VALUES = 1_000_000;

  /** An object's fields, an array's items, or any other value as text. */
  record Node(
      Map<String, Node> fields, @Nullable List<Node> items, String text, boolean isNumber) {}

  private final SourceFile file;
  private final String text;
  private int at;
  private int values;

  private JsonReader(SourceFile file) {
    this.file = file;
    text = file.text();
  }

  static Node read(SourceFile file) {
    JsonReader reader = new JsonReader(file);
    reader.expect('{');
    return reader.object(0);
  }

  private Node value(int depth) {
    if (depth > MAX_DEPTH || ++values > MAX_VALUES) {
      throw error("presets may have at most " + MAX_VALUES + " values, " + MAX_DEPTH + " deep");
    }
    if (take('{')) {
      return object(depth);
    }
    if (take('[')) {
      List<Node> items = new ArrayList<>();
      for (boolean first = true; another(first, ']'); first = false) {
        items.add(value(depth + 1));
      }
      return new Node(Map.of(), items, "", false);
    }
    boolean quoted = take('"');
    String word = quoted ? string() : word();
    return new Node(Map.of(), null, word, !quoted && Numerals.isNumber(word));
  }

  private Node object(int depth) {
    Map<String, Node> fields = new LinkedHashMap<>();
    for (boolean first = true; another(first, '}'); first = false) {
      expect('"');
      String key = string();
      expect(':');
      fields.put(key, value(depth + 1));
    }
    return new Node(fields, null, "", false);
  }

  private boolean another(boolean first, char closing) {
    if (take(closing)) {
      return false;
    }
    if (!first) {
      expect(',');
    }
    return true;
  }

  private String string() {
    StringBuilder string = new StringBuilder();
    for (char c = next(); c != '"'; c = next()) {
      string.append(c == '\\' ? escaped() : c);
    }
    return string.toString();
  }

  private char escaped() {
    char letter = next();
    if (letter != 'u') {
      int index = "bfnrt".indexOf(letter);
      return index < 0 ? letter : "\b\f\n\r\t".charAt(index);
    }
    int code = 0;
    for (int i = 0; i < 4; i++) {
      int digit = Character.digit(next(), 16);
      if (digit < 0) {
        throw error("\\u needs four hexadecimal digits");
      }
      code = code * 16 + digit;
    }
    return (char) code;
  }

  private char next() {
    if (at == text.length()) {
      throw error("the presets end inside a string");
    }
    return text.charAt(at++);
  }

  private String word() {
    int start = at;
    while (at < text.length() && ",]}".indexOf(text.charAt(at)) < 0 && text.charAt(at) > ' ') {
      at++;
    }
    String word = text.substring(start, at);
    if (!Numerals.isNumber(word) && !word.matches("true|false|null")) {
      at = start;
      throw error("the presets are damaged: a value is due here");
    }
    return word;
  }

  private boolean take(char wanted) {
    while (at < text.length() && text.charAt(at) <= ' ') {
      at++;
    }
    boolean found = at < text.length() && text.charAt(at) == wanted;
    at += found ? 1 : 0;
    return found;
  }

  private void expect(char wanted) {
    if (!take(wanted)) {
      throw error("the presets are damaged: a " + wanted + " is due here");
    }
  }

  private Refusal error(String message) {
    return new Refusal(file.positionOf(at), message);
  }
}
