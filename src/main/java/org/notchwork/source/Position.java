package org.notchwork.source;

/**
 * A place in a file that the user wrote.
 *
 * @param file the name as the user gave it
 * @param line counted from 1
 * @param column counted from 1
 * @param lineText the whole line, to quote in a message
 */
public record Position(String file, int line, int column, String lineText) {
  @Override
  public String toString() {
    return file + ":" + line + ":" + column;
  }
}
