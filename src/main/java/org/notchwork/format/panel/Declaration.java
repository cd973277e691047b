package org.notchwork.format.panel;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * One widget in Cabbage's words: a type, then identifiers such as {@code range(0, 1, 0.5)}. Old
 * files spell identifiers in lower case, so case is ignored. It is immutable.
 */
public final class Declaration {
  /** Identifiers that are short for several others, which are named in the order of its values. */
  private static final Map<String, List<String>> COMPOUNDS =
      Map.of(
          "range", List.of("min", "max", "value", "sliderskew", "increment"),
          "bounds", List.of("left", "top", "width", "height"),
          "pos", List.of("left", "top"),
          "size", List.of("width", "height"));

  private static final Map<String, String> SYNONYMS =
      Map.of("channels", "channel", "items", "text", "channelarray", "widgetarray");

  private final String type;
  private final Map<String, List<String>> values;

  private Declaration(String type, Map<String, List<String>> values) {
    this.type = type;
    this.values = values;
  }

  public static Declaration of(String type, String identifiers) {
    return new Declaration(type.toLowerCase(Locale.ROOT), Map.of()).with(identifiers);
  }

  /** This, changed by any number of identifiers. What is not one is passed over, as in Cabbage. */
  public Declaration with(String identifiers) {
    Declaration changed = new Declaration(type, new LinkedHashMap<>(values));
    int nameStart = 0;
    for (int at = 0; at < identifiers.length(); at++) {
      char c = identifiers.charAt(at);
      if (c == '(') {
        List<String> arguments = new ArrayList<>();
        String name = identifiers.substring(nameStart, at).strip();
        at = readArguments(identifiers, at + 1, arguments);
        changed.put(name.substring(name.lastIndexOf(' ') + 1), arguments);
      }
      nameStart = c == '(' || c == ',' || c == '\t' ? at + 1 : nameStart;
    }
    return changed;
  }

  /** This, with one identifier changed. */
  public Declaration with(String identifier, List<String> arguments) {
    Declaration changed = new Declaration(type, new LinkedHashMap<>(values));
    changed.put(identifier, arguments);
    return changed;
  }

  /** Returns where the closing bracket is. */
  private static int readArguments(String text, int from, List<String> arguments) {
    StringBuilder argument = new StringBuilder();
    boolean quoted = false;
    int at = from;
    for (; at < text.length() && (quoted || text.charAt(at) != ')'); at++) {
      char c = text.charAt(at);
      if (c == '"') {
        quoted = !quoted;
      } else if (c == ',' && !quoted) {
        arguments.add(argument.toString().strip());
        argument.setLength(0);
      } else {
        argument.append(c);
      }
    }
    arguments.add(argument.toString().strip());
    return at;
  }

  private void put(String identifier, List<String> arguments) {
    String name = canonical(identifier);
    List<String> parts = COMPOUNDS.get(name);
    if (parts == null) {
      values.put(name, List.copyOf(arguments));
    } else if (!name.equals("range") || arguments.size() >= 3) {
      for (int i = 0; i < Math.min(parts.size(), arguments.size()); i++) {
        values.put(parts.get(i), List.of(arguments.get(i)));
      }
    }
  }

  private static String canonical(String identifier) {
    String name = identifier.toLowerCase(Locale.ROOT);
    return SYNONYMS.getOrDefault(name, name);
  }

  public String type() {
    return type;
  }

  /** An identifier's arguments; none if it was not given. */
  public List<String> all(String identifier) {
    String name = canonical(identifier);
    List<String> parts = COMPOUNDS.get(name);
    if (parts != null) {
      return parts.stream().map(this::text).toList();
    }
    return name.equals("type") ? List.of(type) : values.getOrDefault(name, List.of());
  }

  /** An identifier's first argument; empty if it was not given. */
  public String text(String identifier) {
    List<String> arguments = all(identifier);
    return arguments.isEmpty() ? "" : arguments.get(0);
  }

  /** A menu's items, in the order written. Those of a submenu, items:N, follow its heading. */
  List<String> items() {
    List<String> nested = new ArrayList<>();
    values.forEach(
        (name, texts) -> {
          if ((name.startsWith("items:") || name.startsWith("text:")) && !texts.isEmpty()) {
            nested.addAll(texts.subList(1, texts.size()));
          }
        });
    return nested.isEmpty() ? all("text") : nested;
  }

  /** About how many characters it holds. */
  int size() {
    return values.toString().length();
  }

  double number(String identifier, double otherwise) {
    return all(identifier).isEmpty() ? otherwise : Numerals.leading(text(identifier));
  }

  /** Whether this has every identifier of another, with the same first argument. */
  public boolean matches(Declaration wanted) {
    return wanted.values.entrySet().stream()
        .allMatch(entry -> text(entry.getKey()).equals(entry.getValue().get(0)));
  }
}
