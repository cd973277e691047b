package org.notchwork.lang.source;

import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.misc.Interval;

/**
 * A text as the generated lexers read it, with a line end before it, at offset -1, or after it.
 * Offsets count chars, as those of a {@link MappedText} do; ANTLR's own streams count code points.
 */
public final class LexerInput implements CharStream {
  /**
   * A lexer's table covers only ASCII, and it works any other character out anew each time. The
   * grammars name none of those but ¬, so DEL stands in for them.
   */
  private static final char NOT_ASCII = 0x7F;

  private final String text;
  private final char[] characters;
  private final int end;
  private int index;
  private long rewound;

  private LexerInput(String text, int start, int end) {
    this.text = text;
    this.characters = text.toCharArray();
    this.index = start;
    this.end = end;
  }

  public static LexerInput afterLineEnd(String text) {
    return new LexerInput(text, -1, text.length());
  }

  public static LexerInput beforeLineEnd(String text) {
    return new LexerInput(text, 0, text.length() + 1);
  }

  /** How many characters have been gone back over, in all. */
  public long rewound() {
    return rewound;
  }

  @Override
  public int LA(int ahead) {
    int at = ahead > 0 ? index + ahead - 1 : index + ahead;
    if (at < 0 || at >= characters.length) {
      return at < end ? '\n' : EOF;
    }
    char c = characters[at];
    return c < NOT_ASCII || c == '¬' ? c : NOT_ASCII;
  }

  @Override
  public void consume() {
    index++;
  }

  @Override
  public int index() {
    return index;
  }

  @Override
  public void seek(int to) {
    rewound += Math.max(0, index - to);
    index = to;
  }

  @Override
  public int size() {
    return end;
  }

  @Override
  public String getText(Interval range) {
    return text.substring(Math.max(0, range.a), Math.min(range.b + 1, characters.length));
  }

  @Override
  public int mark() {
    return 0; // the whole text stays at hand
  }

  @Override
  public void release(int mark) {}

  @Override
  public String getSourceName() {
    return UNKNOWN_SOURCE_NAME;
  }
}
