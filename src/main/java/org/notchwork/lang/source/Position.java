package org.notchwork.lang.source;

/**
 * A place in a file that the user wrote.
 *
 * @param file the name as the user gave it
 * @param line counted from 1
 * @param column counted from 1
 * @param lineText the whole line, to quote in a message
 */
public record Position(String file, int line, int column, String lineText) {
  private static final int EXCERPT_REACH = 80;

  /** The line, or the part of a long one around the place, over a mark at the column. */
  public String excerpt() {
    int at = Math.max(0, Math.min(column - 1, lineText.length()));
    int from = Math.max(0, at - EXCERPT_REACH);
    StringBuilder quoted = new StringBuilder("  ");
    StringBuilder mark = new StringBuilder("  ");
    for (int i = from; i < Math.min(lineText.length(), at + EXCERPT_REACH); i++) {
      char c = lineText.charAt(i);
      quoted.append(c != '\t' && Character.isISOControl(c) ? '?' : c);
      mark.append(i >= at ? "" : c == '\t' ? "\t" : " ");
    }
    return quoted + "\n" + mark + "^";
  }

  @Override
  public String toString() {
    return file + ":" + line + ":" + column;
  }
}
