package org.notchwork.lang.source;

/** Text whose every character can be traced to the file it came from. Lines end in LF. */
public interface MappedText {
  String text();

  /** Where the character at {@code offset} was written; the text's length means its end. */
  Position positionOf(int offset);
}
