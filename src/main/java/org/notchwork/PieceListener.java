package org.notchwork;

/** Hears what a piece prints, and what goes wrong in it. One engine makes one call at a time. */
public interface PieceListener {
  /**
   * Takes text from print, prints and their like.
   *
   * @param text exactly as printed, so not always a whole line
   */
  default void printed(String text) {}

  /**
   * Takes a warning, or an error that ended a note but not the piece.
   *
   * @param diagnostic what and where
   */
  default void diagnosed(Diagnostic diagnostic) {}
}
