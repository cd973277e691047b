package org.notchwork.render.options;

import java.time.Year;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.notchwork.audio.codec.Metadata;

/** The tags that -+id_title and its siblings put in a render. */
final class OutputTags {
  private static final String PREFIX = "-+id_";

  /** By the number that -+id_scopyright takes. */
  private static final List<String> LICENCES =
      List.of(
          "All Rights Reserved",
          "CC BY-NC-ND",
          "CC BY-NC-SA",
          "CC BY-NC",
          "CC BY-ND",
          "CC BY-SA",
          "CC BY",
          "BSD");

  private OutputTags() {}

  static void add(Options options, Metadata into) {
    Map<String, String> tags = new LinkedHashMap<>();
    String licence = "";
    for (Given given : options.all(Flag.TAGS)) {
      if (given.name().equals(PREFIX + "scopyright")) {
        int number = given.wholeNumber() < LICENCES.size() ? given.wholeNumber() : 0;
        licence =
            given.text().startsWith("-")
                ? ""
                : "Copyright " + Year.now(ZoneOffset.UTC) + ": " + LICENCES.get(number);
      } else {
        tags.put(given.name().substring(PREFIX.length()).toUpperCase(Locale.ROOT), given.text());
      }
    }
    tags.forEach(into::addTag);
    into.addTagIfAbsent("COPYRIGHT", licence);
  }
}
