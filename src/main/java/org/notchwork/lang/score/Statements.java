package org.notchwork.lang.score;

import java.util.List;
import org.notchwork.lang.score.Lines.Line;
import org.notchwork.lang.source.MappedText;
import org.notchwork.lang.source.Preprocessor;
import org.notchwork.lang.source.Refusal;
import org.notchwork.lang.source.Spelling;

/** Joins the lines of a statement that goes on over several, and drops what Csound drops. */
final class Statements {
  /** The letters of the statements whose p-fields may go on in later lines. */
  private static final String OPEN_ENDED = "idfaqt";

  private static final String FIELD_STARTS = "0123456789.+-^p<>()~!z\"[\n";

  private final MappedText text;
  private final Lines lines;
  private final Warnings warnings;
  private long charactersRead;

  Statements(MappedText text, Lehmer random, Warnings warnings) {
    this.text = text;
    this.lines = new Lines(text, random);
    this.warnings = warnings;
  }

  int offset() {
    return lines.offset();
  }

  void seek(int offset) {
    lines.seek(offset);
  }

  /** The next statement; an e when the text has ended. */
  Line next() {
    while (!lines.atEnd()) {
      Line line = read();
      if (line.letter() != Lines.NONE) {
        return OPEN_ENDED.indexOf(line.letter()) < 0 ? line : withContinuations(line);
      }
      if (!line.fields().isEmpty()) {
        warnings.warn(line.at(), "this line belongs to no statement, and is ignored");
      }
    }
    return new Line(text.text().length(), 'e', List.of(), "", -1);
  }

  /** Whether the text goes on with a statement that counts, before the next e. */
  boolean hasMore() {
    while (!lines.atEnd() && lines.peekLetter() != 'e') {
      if (OPEN_ENDED.indexOf(lines.peekLetter()) >= 0) {
        return true;
      }
      lines.skip();
    }
    return false;
  }

  void skipToSectionMark() {
    while (!lines.atEnd() && "sme".indexOf(lines.peekLetter()) < 0) {
      int start = lines.offset();
      lines.skip();
      spend(start);
    }
  }

  private Line withContinuations(Line first) {
    Line last = first;
    while (last.junkAt() < 0 && !lines.atEnd() && continues()) {
      last = read();
      first.fields().addAll(last.fields());
      if (first.fields().size() > ScoreReader.MAX_P_FIELDS / 4) {
        throw new Refusal(
            text.positionOf(first.at()),
            "a statement may have at most " + ScoreReader.MAX_P_FIELDS / 4 + " p-fields");
      }
    }
    return first;
  }

  private boolean continues() {
    char first = lines.peekLetter();
    return FIELD_STARTS.indexOf(first) >= 0
        || (first == 'n' && text.text().startsWith("np", text.text().indexOf('n', lines.offset())));
  }

  private Line read() {
    int start = lines.offset();
    Line line = lines.next();
    spend(start);
    if (line.junkAt() >= 0) {
      int junk = text.text().codePointAt(line.junkAt());
      if (Spelling.isTypographic(junk)) {
        throw new Refusal(text.positionOf(line.junkAt()), "unexpected " + Spelling.describe(junk));
      }
      String macro = Lines.macroAt(text.text(), line.junkAt());
      warnings.warn(
          line.junkAt(),
          macro.isEmpty()
              ? "the line is ignored from this " + Spelling.describe(junk) + " on"
              : "the macro '" + macro + "' is not defined, so the line is ignored from here on");
    }
    return line;
  }

  /** An n statement can make the same text be read again and again. */
  private void spend(int start) {
    charactersRead += lines.offset() - start + 1;
    if (charactersRead > 2L * Preprocessor.MAX_CHARACTERS) {
      throw new Refusal(
          text.positionOf(start),
          "repeats may expand a score to at most "
              + 2L * Preprocessor.MAX_CHARACTERS
              + " characters");
    }
  }
}
