package org.notchwork.format.panel;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.notchwork.lang.source.Refusal;
import org.notchwork.lang.source.SourceFile;

/**
 * Reads as much of XML as front ends write. It knows no document types, and so no entities but the
 * five built-in ones: nothing in a panel can make it open a file or an address.
 */
final class Xml {
  private static final int MAX_ELEMENTS = 1_000_000;
  private static final Pattern NAME = Pattern.compile("[^\\s<>/=\"']++");
  private static final Pattern ATTRIBUTE =
      Pattern.compile("\\s*+([^\\s<>/=\"']++)\\s*+=\\s*+(?:\"([^\"]*+)\"|'([^']*+)')");
  private static final Pattern TAG_END = Pattern.compile("\\s*+(/?)>");
  private static final Pattern ENTITY =
      Pattern.compile("&(lt|gt|amp|quot|apos|#\\d{1,7}|#x\\p{XDigit}{1,6});");

  /** An element that starts at an offset of its file. */
  record Element(
      String name,
      int at,
      Map<String, String> attributes,
      List<Element> children,
      StringBuilder content) {
    List<Element> all(String tag) {
      return children.stream().filter(child -> child.name().equals(tag)).toList();
    }

    /** The content of a child; empty if there is none. */
    String text(String tag) {
      List<Element> found = all(tag);
      return found.isEmpty() ? "" : found.get(0).content().toString();
    }

    double number(String tag) {
      return Numerals.leading(text(tag));
    }

    String attribute(String key) {
      return attributes.getOrDefault(key, "");
    }
  }

  private final SourceFile file;
  private final String text;
  private final Deque<Element> open = new ArrayDeque<>();
  private int at;
  private int elements;

  private Xml(SourceFile file, int from) {
    this.file = file;
    text = file.text();
    at = from;
  }

  /** The first element from an offset on. */
  static Element read(SourceFile file, int from) {
    return new Xml(file, from).root();
  }

  private Element root() {
    Element document = new Element("", at, Map.of(), new ArrayList<>(), new StringBuilder());
    open.push(document);
    while (open.size() > 1 || document.children().isEmpty()) {
      Element inner = open.getFirst();
      int next = text.indexOf('<', at);
      if (next < 0) {
        throw error(inner.at(), "this <" + inner.name() + "> is never closed");
      }
      inner.content().append(decoded(text.substring(at, next)));
      at = next;
      markup(inner);
    }
    return document.children().get(0);
  }

  private void markup(Element inner) {
    int start = at;
    if (text.startsWith("<!--", at)) {
      upTo("<!--", "-->");
    } else if (text.startsWith("<?", at)) {
      upTo("<?", "?>");
    } else if (text.startsWith("<![CDATA[", at)) {
      inner.content().append(upTo("<![CDATA[", "]]>"));
    } else if (text.startsWith("<!", at)) {
      throw error(at, "a panel may declare no document type or entity");
    } else if (!text.startsWith("</", at)) {
      begin(inner);
    } else if (upTo("</", ">").strip().equals(inner.name()) && open.size() > 1) {
      open.pop();
    } else {
      throw error(start, "this tag does not close the open <" + inner.name() + ">");
    }
  }

  private String upTo(String opening, String closing) {
    int end = text.indexOf(closing, at + opening.length());
    if (end < 0) {
      throw error(at, "this " + opening + " has no " + closing);
    }
    String between = text.substring(at + opening.length(), end);
    at = end + closing.length();
    return between;
  }

  private void begin(Element parent) {
    int start = at++;
    if (++elements > MAX_ELEMENTS) {
      throw error(start, "a panel may have at most " + MAX_ELEMENTS + " XML elements");
    }
    Matcher found = NAME.matcher(text);
    if (!take(found, NAME)) {
      throw error(start, "this < starts no tag; in text, write &lt;");
    }
    Element element =
        new Element(
            found.group(), start, new LinkedHashMap<>(), new ArrayList<>(), new StringBuilder());
    while (take(found, ATTRIBUTE)) {
      String value = found.group(2) != null ? found.group(2) : found.group(3);
      element.attributes().put(found.group(1), decoded(value));
    }
    if (!take(found, TAG_END)) {
      throw error(at, "the tag <" + element.name() + "> is damaged here");
    }
    parent.children().add(element);
    if (found.group(1).isEmpty()) {
      open.push(element);
    }
  }

  private boolean take(Matcher matcher, Pattern pattern) {
    boolean found = matcher.usePattern(pattern).region(at, text.length()).lookingAt();
    at = found ? matcher.end() : at;
    return found;
  }

  private static String decoded(String raw) {
    return raw.indexOf('&') < 0
        ? raw
        : ENTITY.matcher(raw).replaceAll(use -> Matcher.quoteReplacement(meaningOf(use.group(1))));
  }

  private static String meaningOf(String entity) {
    if (entity.charAt(0) != '#') {
      int index = List.of("lt", "gt", "amp", "quot", "apos").indexOf(entity);
      return "<>&\"'".substring(index, index + 1);
    }
    boolean hex = entity.charAt(1) == 'x';
    int code = Integer.parseInt(entity.substring(hex ? 2 : 1), hex ? 16 : 10);
    return Character.isValidCodePoint(code) ? Character.toString(code) : "?";
  }

  private Refusal error(int offset, String message) {
    return new Refusal(file.positionOf(offset), message);
  }
}
