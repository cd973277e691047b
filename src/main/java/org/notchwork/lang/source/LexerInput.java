package org.notchwork.lang.source;

import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.misc.Interval;

/**
 * A text as the generated lexers read it, with a line end before it, at offset -1, or after it.
 * Offsets count chars, as those of a {@link MappedText} do; ANTLR's own streams count code points.
 */
public final class LexerInput implements CharStream {
  private final String text;
  private final char[] characters;
  private final int end;
  private int index;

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

  @Override
  public int LA(int ahead) {
    int at = ahead > 0 ? index + ahead - 1 : index + ahead;
    return at >= 0 && at < characters.length ? characters[at] : at < end ? '\n' : EOF;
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
