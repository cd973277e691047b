package org.notchwork.lang.source;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The files that a .csd carries. Csound unpacks them into the working folder; these never leave
 * memory.
 */
public final class EmbeddedFiles {
  private static final String NAME_ATTRIBUTE = "filename=";

  private final Map<String, FoundFile> byName = new HashMap<>();
  private @Nullable FoundFile midi;

  @Nullable FoundFile named(String name) {
    return byName.get(plain(name));
  }

  @Nullable FoundFile midi() {
    return midi;
  }

  static boolean isTag(String name) {
    return switch (name) {
      case "CsFile", "CsFileB", "CsSampleB", "CsMidifileB" -> true;
      default -> false;
    };
  }

  /**
   * Takes the file that stands in a .csd from {@code from} to {@code to}, after its opening tag.
   */
  void add(SourceFile csd, String tag, int tagAt, int from, int to) {
    if (tag.equals("CsMidifileB")) {
      midi = new FoundFile(csd.name() + " <CsMidifileB>", base64(csd, from, to));
      return;
    }
    String name = nameIn(csd.text().substring(tagAt, from - 1));
    if (name.isEmpty()) {
      throw new Refusal(csd.positionOf(tagAt), "write <" + tag + " filename=\"NAME\">");
    }
    name = tag.equals("CsSampleB") ? "soundin." + name : name;
    byte[] bytes = tag.equals("CsFile") ? lines(csd, from, to) : base64(csd, from, to);
    if (byName.put(plain(name), new FoundFile(name, bytes)) != null) {
      throw new Refusal(csd.positionOf(tagAt), "a second file called '" + name + "' is embedded");
    }
  }

  private static String nameIn(String tag) {
    int attribute = tag.indexOf(NAME_ATTRIBUTE);
    String name = attribute < 0 ? "" : tag.substring(attribute + NAME_ATTRIBUTE.length()).trim();
    int closingQuote = name.startsWith("\"") ? name.indexOf('"', 1) : -1;
    return closingQuote < 0 ? name : name.substring(1, closingQuote);
  }

  private static String plain(String name) {
    String slashed = name.replace('\\', '/');
    int start = 0;
    while (slashed.startsWith("./", start)) {
      start += 2;
    }
    return slashed.substring(start);
  }

  /** The lines after the opening tag's own. */
  private static byte[] lines(SourceFile csd, int from, int to) {
    String text = csd.text().substring(from, to);
    return text.substring(text.indexOf('\n') + 1).getBytes(StandardCharsets.UTF_8);
  }

  private static byte[] base64(SourceFile csd, int from, int to) {
    String text = csd.text();
    StringBuilder digits = new StringBuilder(to - from);
    for (int at = from; at < to && text.charAt(at) != '='; at++) {
      char c = text.charAt(at);
      if (c == '+' || c == '/' || (c < 0x80 && Character.isLetterOrDigit(c))) {
        digits.append(c);
      } else if (!Character.isWhitespace(c) && !Character.isSpaceChar(c)) {
        throw new Refusal(
            csd.positionOf(at),
            "an embedded file is in Base64, which has no " + Spelling.describe(c));
      }
    }
    if (digits.length() % 4 == 1) {
      throw new Refusal(csd.positionOf(to), "this embedded file ends in the middle of a byte");
    }
    return Base64.getDecoder().decode(digits.toString());
  }
}
