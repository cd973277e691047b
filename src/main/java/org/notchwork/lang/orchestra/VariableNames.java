package org.notchwork.lang.orchestra;

import org.jspecify.annotations.Nullable;

/** What the spelling of a variable's name says about it. */
public final class VariableNames {
  public static final int MAX_P_FIELD = 2000;

  private VariableNames() {}

  /** The type that a name's first letters give it, if they give one. */
  public static @Nullable Type typeOf(String name) {
    return Type.ofPrefix(name.charAt(name.length() > 1 && name.charAt(0) == 'g' ? 1 : 0));
  }

  /** The n of pn, or -1 for any other name. */
  public static int pFieldNumber(String name) {
    if (name.length() < 2 || (name.charAt(0) != 'p' && name.charAt(0) != 'P')) {
      return -1;
    }
    int number = 0;
    for (int i = 1; i < name.length(); i++) {
      char digit = name.charAt(i);
      if (digit < '0' || digit > '9') {
        return -1;
      }
      number = Math.min(number * 10 + digit - '0', MAX_P_FIELD + 1);
    }
    return number;
  }
}
