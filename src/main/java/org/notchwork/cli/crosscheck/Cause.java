package org.notchwork.cli.crosscheck;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.notchwork.lang.source.Position;

/**
 * Why two renders part.
 *
 * @param position null if that is not known
 * @param instrument "0" outside all instruments, and empty if none is concerned
 * @param note the line of the score that is being played; empty if there is none
 * @param remarks in words, what is to be made of it
 */
public record Cause(
    Kind kind,
    @Nullable Position position,
    String opcode,
    String instrument,
    String note,
    double seconds,
    List<Value> values,
    List<String> remarks) {

  /** How the two sides differ there. */
  public enum Kind {
    /** By more than rounding. */
    DIFFERENCE,
    /** In the last bits, which the piece then amplifies. */
    ROUNDING,
    UNKNOWN;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** An input or an output of the statement. For a signal, it is one sample. */
  public record Value(boolean isInput, String name, double csound, double ours) {
    public String role() {
      return isInput ? "in" : "out";
    }

    /** Csound's and ours, with enough digits to tell them apart. */
    public List<String> figures() {
      int digits = Math.abs(csound - ours) < Math.abs(ours) * 1e-7 && csound != ours ? 17 : 10;
      return List.of(figure(csound, digits), figure(ours, digits));
    }

    private static String figure(double value, int digits) {
      return String.format(Locale.ROOT, "%." + digits + "g", value)
          .replaceFirst("(\\.\\d*[1-9])0+(?=e|$)|\\.0+(?=e|$)", "$1");
    }
  }

  static Cause unknown(String reason) {
    return new Cause(Kind.UNKNOWN, null, "", "", "", Double.NaN, List.of(), List.of(reason));
  }

  public String headline() {
    if (position == null) {
      return "the cause was not found";
    }
    return String.format(
        Locale.ROOT,
        "%s:%d: %s %s%s at %.6f s",
        position.file(),
        position.line(),
        opcode,
        kind == Kind.ROUNDING ? "differs in its last bits" : "differs",
        instrument.isEmpty()
            ? ""
            : instrument.equals("0") ? " in the header" : " in instr " + instrument,
        seconds);
  }

  /** The line as it was written, fit for a terminal. */
  public String quotation() {
    return position == null ? "" : position.excerpt().lines().findFirst().orElse("").strip();
  }

  /** The note, then the remarks. */
  public List<String> sentences() {
    List<String> sentences = new ArrayList<>(remarks);
    if (!note.isEmpty()) {
      sentences.add(0, "the note is " + note);
    }
    return sentences;
  }

  public List<String> inWords() {
    List<String> lines = new ArrayList<>(List.of("why: " + headline()));
    if (position != null) {
      lines.add("    " + quotation());
    }
    int width = values.stream().mapToInt(value -> value.name().length()).max().orElse(0) + 1;
    for (Value value : values) {
      String both =
          Double.compare(value.csound(), value.ours()) == 0
              ? value.figures().get(0) + " on both sides"
              : String.join(" in Csound, ", value.figures()) + " here";
      lines.add(
          String.format(
              Locale.ROOT, "  %-3s %-" + width + "s %s", value.role(), value.name(), both));
    }
    sentences().forEach(sentence -> lines.add("  " + sentence));
    return lines;
  }
}
