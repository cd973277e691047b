package org.notchwork.render.options;

import org.notchwork.lang.source.Position;
import org.notchwork.lang.source.Refusal;

/**
 * One use of a flag.
 *
 * @param name as it was spelt, with its dashes
 * @param text its value; empty if it has none
 * @param argument the word that holds the name
 * @param byUser false in a piece and in the start-up file of the working folder, which may have
 *     come with one
 */
public record Given(Flag flag, String name, String text, Argument argument, boolean byUser) {

  public double number() {
    return numberIn(text);
  }

  /** The value as far as its first sign that is not a digit, which is how Csound reads a count. */
  public int wholeNumber() {
    String digits = text.trim();
    long whole = 0;
    for (int at = digits.startsWith("+") ? 1 : 0;
        at < digits.length() && Character.isDigit(digits.charAt(at));
        at++) {
      whole = Math.min(Integer.MAX_VALUE, whole * 10 + Character.digit(digits.charAt(at), 10));
    }
    return (int) whole;
  }

  /** Whether the two stand on the command line, or in the same file. */
  boolean hasOriginOf(Given other) {
    Position here = argument.position();
    Position there = other.argument.position();
    return here == null ? there == null : there != null && here.file().equals(there.file());
  }

  double numberIn(String digits) {
    double number;
    try {
      number = Double.parseDouble(digits);
    } catch (NumberFormatException e) {
      number = Double.NaN;
    }
    if (!Double.isFinite(number) || Character.isLetter(digits.charAt(digits.length() - 1))) {
      throw error("'" + digits + "' is not a number");
    }
    return number;
  }

  /** What follows the colon in a flag such as --omacro:NAME=TEXT. */
  String subject() {
    int colon = name.indexOf(':');
    if (colon == name.length() - 1
        || (flag == Flag.ENVIRONMENT && !argument.text().contains("="))) {
      throw argument.error("write " + name.substring(0, colon) + ":NAME=VALUE");
    }
    return name.substring(colon + 1);
  }

  /** An error that quotes the flag, and points at it if it stands in a file. */
  public Refusal error(String cause) {
    return argument.error(argument.text() + ": " + cause);
  }
}
