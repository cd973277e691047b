package org.notchwork.lang.source;

import java.util.Collection;
import java.util.Locale;

/** Helps a message say what was probably meant. */
public final class Spelling {
  private static final int LONGEST_COMPARED = 64;

  private Spelling() {}

  /** "; did you mean 'x'?" for the first of the nearest names, or nothing if none is near. */
  public static String suggestion(String name, Collection<String> known) {
    String nearest = null;
    int least = Math.min(3, (name.length() + 1) / 3) + 1;
    for (String candidate : known) {
      if (name.length() <= LONGEST_COMPARED
          && Math.abs(name.length() - candidate.length()) < least) {
        int distance = distance(name.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT));
        if (distance < least) {
          least = distance;
          nearest = candidate;
        }
      }
    }
    return nearest == null ? "" : "; did you mean '" + nearest + "'?";
  }

  /** Edits between two words, where swapping two neighbours is one. */
  private static int distance(String one, String other) {
    int[][] edits = new int[one.length() + 1][other.length() + 1];
    for (int i = 0; i <= one.length(); i++) {
      for (int j = 0; j <= other.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int change = edits[i - 1][j - 1] + (one.charAt(i - 1) == other.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(change, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && one.charAt(i - 1) == other.charAt(j - 2)
            && one.charAt(i - 2) == other.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[one.length()][other.length()];
  }

  /** Whether a word processor or a web page puts this character in place of a plain one. */
  public static boolean isTypographic(int character) {
    return isDash(character) || (character >= 0x2018 && character <= 0x201F);
  }

  public static boolean isDash(int character) {
    return character == 0x2212 || (character >= 0x2010 && character <= 0x2015);
  }

  /** A character for a message, named if it cannot be told from a plain one. */
  public static String describe(int character) {
    if (character > ' ' && character < 0x7F) {
      return "'" + (char) character + "'";
    }
    String hex = Integer.toHexString(character).toUpperCase(Locale.ROOT);
    String code = "U+" + "0".repeat(Math.max(0, 4 - hex.length())) + hex;
    if (isDash(character)) {
      return "typographic minus or dash (" + code + "); type a plain -";
    }
    return isTypographic(character)
        ? "typographic quote (" + code + "); type a plain \""
        : "character " + code;
  }
}
