package org.notchwork.source;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The sections of a .csd file. Text around them, and front ends' own sections, are ignored. */
public record CsdFile(
    @Nullable MappedText options, MappedText orchestra, @Nullable MappedText score) {

  private static final List<String> UNSUPPORTED =
      List.of("<CsFileB", "<CsFile ", "<CsSampleB", "<CsMidifileB", "<CsScore bin");
  private static final List<String> SECTIONS = List.of("CsOptions", "CsInstruments", "CsScore");

  public static boolean isCsd(SourceFile file) {
    return file.name().toLowerCase(Locale.ROOT).endsWith(".csd") || startOf(file.text()) > 0;
  }

  public static CsdFile parse(SourceFile file) {
    String text = file.text();
    Map<String, MappedText> sections = new HashMap<>();
    int at = nextTag(text, "<", startOf(text));
    while (at >= 0 && !text.startsWith("</CsoundSynthesi", at)) {
      at = nextTag(text, "<", readTag(file, at, sections));
    }
    MappedText orchestra = sections.get("CsInstruments");
    if (orchestra == null) {
      throw new Refusal(file.positionOf(0), "there is no <CsInstruments> section");
    }
    return new CsdFile(sections.get("CsOptions"), orchestra, sections.get("CsScore"));
  }

  private static int startOf(String text) {
    return nextTag(text, "<CsoundSynthesi", 0) + 1;
  }

  /** Returns where to look for the next tag. */
  private static int readTag(SourceFile file, int at, Map<String, MappedText> sections) {
    String text = file.text();
    for (String tag : UNSUPPORTED) {
      if (text.startsWith(tag, at)) {
        throw new Refusal(
            Problem.unsupported(file.positionOf(at), tag.trim() + "> is not supported"));
      }
    }
    for (String name : SECTIONS) {
      if (text.startsWith("<" + name + ">", at)) {
        int start = at + name.length() + 2;
        int end = endOf(text, "</" + name + ">", start);
        if (end < 0) {
          throw new Refusal(file.positionOf(at), "this <" + name + "> has no </" + name + ">");
        }
        if (sections.put(name, Patchwork.slice(file, start, end)) != null) {
          throw new Refusal(
              Problem.unsupported(file.positionOf(at), "a second <" + name + "> is not supported"));
        }
        return end + 1;
      }
    }
    return at + 1;
  }

  /** A closing tag starts a line, so that one in a comment does not count, or else ends one. */
  private static int endOf(String text, String tag, int from) {
    int first = text.indexOf(tag, from);
    int lineEnd = text.indexOf('\n', from);
    int atLineStart = nextTag(text, tag, from);
    return first < lineEnd || atLineStart < 0 ? first : atLineStart;
  }

  /** The next place where a line starts with {@code prefix}, apart from blanks and other tags. */
  private static int nextTag(String text, String prefix, int from) {
    for (int at = text.indexOf(prefix, from); at >= 0; at = text.indexOf(prefix, at + 1)) {
      int before = at - 1;
      while (before >= 0 && " \t\u00A0".indexOf(text.charAt(before)) >= 0) {
        before--;
      }
      if (before < 0 || text.charAt(before) == '\n' || text.charAt(before) == '>') {
        return at;
      }
    }
    return -1;
  }
}
