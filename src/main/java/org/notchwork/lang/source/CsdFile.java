package org.notchwork.lang.source;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The sections of a .csd file. Text around them, and front ends' own sections, are ignored. */
public final class CsdFile {
  private static final List<String> SECTIONS = List.of("CsOptions", "CsInstruments", "CsScore");

  private final SourceFile file;
  private final String text;
  private final Map<String, MappedText> sections = new HashMap<>();
  private final EmbeddedFiles embedded = new EmbeddedFiles();
  private final List<Problem> warnings = new ArrayList<>();

  private CsdFile(SourceFile file) {
    this.file = file;
    this.text = file.text();
  }

  public static boolean isCsd(SourceFile file) {
    return file.name().toLowerCase(Locale.ROOT).endsWith(".csd") || startOf(file.text()) > 0;
  }

  public static CsdFile parse(SourceFile file) {
    CsdFile csd = new CsdFile(file);
    String text = file.text();
    int at = nextTag(text, "<", startOf(text));
    while (at >= 0 && !text.startsWith("</CsoundSynthesi", at)) {
      at = nextTag(text, "<", csd.readTag(at));
    }
    if (!csd.sections.containsKey("CsInstruments")) {
      throw new Refusal(file.positionOf(0), "there is no <CsInstruments> section");
    }
    return csd;
  }

  /** All of it, with the sections of front ends. */
  public SourceFile file() {
    return file;
  }

  /** A quick look, so that a piece with no panel loads no reader of one. */
  public boolean mayHavePanel() {
    return text.contains("<Cabbage>") || text.contains("<bsbObject");
  }

  public @Nullable MappedText options() {
    return sections.get("CsOptions");
  }

  public MappedText orchestra() {
    return Objects.requireNonNull(sections.get("CsInstruments"));
  }

  public @Nullable MappedText score() {
    return sections.get("CsScore");
  }

  public EmbeddedFiles embedded() {
    return embedded;
  }

  public List<Problem> warnings() {
    return warnings;
  }

  private static int startOf(String text) {
    return nextTag(text, "<CsoundSynthesi", 0) + 1;
  }

  /** Returns where to look for the next tag. */
  private int readTag(int at) {
    int nameEnd = at + 1;
    while (nameEnd < text.length() && Character.isLetter(text.charAt(nameEnd))) {
      nameEnd++;
    }
    String name = text.substring(at + 1, nameEnd);
    if (text.startsWith("<CsScore bin", at)) {
      throw new Refusal(Problem.unsupported(file.positionOf(at), "<CsScore bin> is not supported"));
    }
    if (EmbeddedFiles.isTag(name)) {
      return readEmbedded(name, at);
    }
    if (name.equals("CsMidifile") && warnings.isEmpty()) {
      warnings.add(
          Problem.warning(
              file.positionOf(at),
              "as in Csound 6, a raw <CsMidifile> is not played; use <CsMidifileB> or -F"));
    }
    if (!SECTIONS.contains(name) || !text.startsWith(">", nameEnd)) {
      return at + 1;
    }
    int end = closingTag(name, at, nameEnd + 1);
    if (sections.put(name, Patchwork.slice(file, nameEnd + 1, end)) != null) {
      throw new Refusal(
          Problem.unsupported(file.positionOf(at), "a second <" + name + "> is not supported"));
    }
    return end + 1;
  }

  private int readEmbedded(String tag, int at) {
    int start = text.indexOf('>', at) + 1;
    // Csound closes a MIDI file with either spelling, so Base64 ends at whatever tag is next.
    int end = tag.equals("CsFile") ? endOf("</CsFile>", start) : text.indexOf('<', start);
    String closing = "</" + tag + ">";
    if (start == 0 || !text.regionMatches(true, end, closing, 0, closing.length())) {
      throw unclosed(tag, at);
    }
    embedded.add(file, tag, at, start, end);
    return end + 1;
  }

  private int closingTag(String name, int openedAt, int from) {
    int end = endOf("</" + name + ">", from);
    if (end < 0) {
      throw unclosed(name, openedAt);
    }
    return end;
  }

  private Refusal unclosed(String name, int at) {
    return new Refusal(file.positionOf(at), "this <" + name + "> has no </" + name + ">");
  }

  /** A closing tag starts a line, so that one in a comment does not count, or else ends one. */
  private int endOf(String tag, int from) {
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
