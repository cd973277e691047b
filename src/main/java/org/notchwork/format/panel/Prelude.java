package org.notchwork.format.panel;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.notchwork.lang.source.JoinedText;
import org.notchwork.lang.source.MappedText;
import org.notchwork.lang.source.SourceFile;

/**
 * What a Cabbage panel gives its orchestra.
 *
 * @param macros those of its #define lines
 * @param code that of the plants which it imports
 */
public record Prelude(Map<String, String> macros, List<SourceFile> code) {
  public static final Prelude NONE = new Prelude(Map.of(), List.of());
  private static final Pattern IDENTIFIERS = Pattern.compile("[A-Za-z][\\w:]*+\\s*+\\(.*");
  private static final Pattern STRING_OR_USE =
      Pattern.compile("\"(?:[^\"\\\\\n]++|\\\\.)*+\"|\\$(\\w++)");

  public MappedText before(MappedText orchestra) {
    MappedText whole = orchestra;
    for (SourceFile part : code) {
      whole = new JoinedText(part, whole);
    }
    return whole;
  }

  /** A macro that holds identifiers is a string where it stands outside one. The user's own win. */
  public Map<String, String> macrosFor(MappedText orchestra, Map<String, String> users) {
    Map<String, String> all = new LinkedHashMap<>(macros);
    for (Matcher use = STRING_OR_USE.matcher(macros.isEmpty() ? "" : orchestra.text());
        use.find(); ) {
      String body = all.get(use.group(1));
      if (body != null && IDENTIFIERS.matcher(body).matches()) {
        all.put(use.group(1), '"' + body.replace("\"", "\\\"") + '"');
      }
    }
    all.putAll(users);
    return all;
  }
}
