package org.notchwork.toolkit.file;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.notchwork.unit.Environment;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.TextOrNumber;

/** The strings of strset and --strset, which can also name sound files. */
public final class NumberedStrings {
  public static final Environment.Key<NumberedStrings> KEY =
      new Environment.Key<>(environment -> new NumberedStrings());

  private final Map<Integer, String> strings = new HashMap<>();

  public void set(int number, String text) {
    strings.put(number, text);
  }

  public @Nullable String get(int number) {
    return strings.get(number);
  }

  /** A string itself; for a number, the string that was set for it or else "soundin.N". */
  public String fileName(@Nullable String text, double code) {
    return text != null ? text : named(code, "soundin.");
  }

  /** The same, with another start for a name that is made of a number. */
  public String fileName(TextOrNumber file, String prefix) {
    String text = file.text();
    return text != null ? text : named(file.number(), prefix);
  }

  private String named(double code, String prefix) {
    int number = Numbers.round(code);
    return strings.getOrDefault(number, prefix + number);
  }
}
