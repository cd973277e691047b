package org.notchwork.lang.score;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.notchwork.lang.source.Characters;
import org.notchwork.lang.source.MappedText;
import org.notchwork.lang.source.Refusal;

/**
 * Reads a score line by line, from any offset. A line is a directive, or else a row of p-fields
 * with or without a statement's letter before it.
 */
final class Lines {
  static final int MAX_WORDS = 500_000;
  static final String TOO_MANY_WORDS = "a line may have at most " + MAX_WORDS + " words";

  /** The letter of a line that starts with none. */
  static final char NONE = ' ';

  private static final String LETTERS = "idfaqtwbBCv";
  private static final String DIRECTIVES = "semxy";
  private static final String BLANKS = " \t\f";
  private static final String WORD_STARTS = "0123456789.+-np<>()~z^!";
  private static final String WORD_PARTS = "0123456789.+-np<>()~zeE";

  /**
   * One line.
   *
   * @param rest for a directive, the text after its letter
   * @param junkAt where the part that Csound drops starts; -1 if there is none
   */
  record Line(int at, char letter, List<Field> fields, String rest, int junkAt) {}

  private final MappedText text;
  private final Characters characters;
  private final Lehmer random;
  private int offset;

  /** Made when first needed, since its parser is slow to load. */
  private @Nullable Brackets brackets;

  /** The text must end with a line end. */
  Lines(MappedText text, Lehmer random) {
    this.text = text;
    this.random = random;
    characters = new Characters(text.text());
  }

  int offset() {
    return offset;
  }

  boolean atEnd() {
    return offset >= text.text().length();
  }

  void seek(int to) {
    offset = to;
  }

  /** The first character of the next line, without reading it. */
  char peekLetter() {
    return characters.at(characters.endOfAny(" \t", offset));
  }

  void skip() {
    int end = text.text().indexOf('\n', offset);
    offset = end < 0 ? text.text().length() : end + 1;
  }

  Line next() {
    int at = characters.endOfAny(BLANKS, offset);
    char first = characters.at(at);
    char second = characters.at(at + 1);
    if (DIRECTIVES.indexOf(first) >= 0 || (first == 'n' && (second == ' ' || second == '\t'))) {
      skip();
      return new Line(at, first, List.of(), text.text().substring(at + 1, offset - 1), -1);
    }
    boolean lettered = LETTERS.indexOf(first) >= 0;
    offset = lettered ? at + 1 : at;
    List<Field> fields = new ArrayList<>();
    for (Field field = nextField(); field != null; field = nextField()) {
      if (fields.size() == MAX_WORDS) {
        throw new Refusal(text.positionOf(offset), TOO_MANY_WORDS);
      }
      fields.add(field);
    }
    int junkAt = characters.at(offset) == '\n' ? -1 : offset;
    skip();
    return new Line(at, lettered ? first : NONE, fields, "", junkAt);
  }

  /** Null at the end of the line, or at the first character that Csound cannot place. */
  private @Nullable Field nextField() {
    int start = characters.endOfAny(BLANKS, offset);
    char first = characters.at(start);
    if (WORD_STARTS.indexOf(first) >= 0) {
      offset = characters.endOfAny(WORD_PARTS, start + 1);
      return Field.ofWord(text.text().substring(start, offset));
    }
    if (first == '[') {
      brackets = brackets == null ? new Brackets(text, characters, random) : brackets;
      Field field = brackets.read(start);
      offset = brackets.end();
      return field;
    }
    offset = first == '"' ? characters.endOfQuoted(start, false) : start;
    return offset > start ? Field.ofQuoted(text.text().substring(start, offset)) : null;
  }

  /** The name of the macro that is called here, which was not defined; or else nothing. */
  static String macroAt(String text, int at) {
    int end = at + 1;
    while (end < text.length() && Character.isUnicodeIdentifierPart(text.charAt(end))) {
      end++;
    }
    return text.startsWith("$", at) ? text.substring(at + 1, end) : "";
  }
}
