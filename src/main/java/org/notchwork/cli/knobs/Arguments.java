package org.notchwork.cli.knobs;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.notchwork.format.panel.Numerals;

/** Some options of apply, in order. It is immutable. */
public record Arguments(List<Arguments.Option> options) {
  public static final Arguments NONE = new Arguments(List.of());
  static final String SET = "--set";

  /** A flag has no value. */
  public record Option(String name, @Nullable String value) {
    /** The control that a --set is for; empty for any other option. */
    String control() {
      return name.equals(SET) && value != null ? value.split("=", 2)[0] : "";
    }

    private Stream<String> words() {
      if (value == null) {
        return Stream.of(name);
      }
      boolean looksLikeAnOption = value.startsWith("-") && !Numerals.isNumber(value);
      return looksLikeAnOption ? Stream.of(name + "=" + value) : Stream.of(name, value);
    }
  }

  /** In place of any of that name. */
  public Arguments with(String name, @Nullable String value) {
    return without(name).plus(new Option(name, value));
  }

  Arguments withSet(String control, String value) {
    return withoutSet(control).plus(new Option(SET, control + "=" + value));
  }

  public Arguments plus(Option option) {
    List<Option> all = new ArrayList<>(options);
    all.add(option);
    return new Arguments(all);
  }

  Arguments without(String name) {
    return dropping(option -> option.name().equals(name));
  }

  Arguments withoutSet(String control) {
    return dropping(option -> option.name().equals(SET) && option.control().equals(control));
  }

  Arguments dropping(Predicate<Option> unwanted) {
    return new Arguments(options.stream().filter(unwanted.negate()).toList());
  }

  boolean has(String name) {
    return options.stream().anyMatch(option -> option.name().equals(name));
  }

  /** An option's value; empty if it has none. */
  String text(String name) {
    return options.stream()
        .filter(option -> option.name().equals(name) && option.value() != null)
        .map(Option::value)
        .findFirst()
        .orElse("");
  }

  double number(String name, double otherwise) {
    double number = Numerals.typed(text(name));
    return Double.isNaN(number) ? otherwise : number;
  }

  List<String> words() {
    return options.stream().flatMap(Option::words).toList();
  }

  /** Digits that are read back as the very same number. */
  static String digits(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }

  /** As a POSIX shell needs them, or else Windows' cmd. */
  static String quoted(List<String> words, boolean forWindows) {
    return words.stream()
        .map(word -> forWindows ? forWindows(word) : forPosix(word))
        .collect(Collectors.joining(" "));
  }

  private static String forPosix(String word) {
    return word.matches("[\\w./@+-][\\w./@+=,:-]*") ? word : "'" + word.replace("'", "'\\''") + "'";
  }

  /** Within quotes cmd still expands a %, so that is escaped outside them. */
  private static String forWindows(String word) {
    if (word.matches("[\\w./\\\\+:-]+")) {
      return word;
    }
    String inner = word.replaceAll("(\\\\+)(?=[\"%]|$)", "$1$1");
    return '"' + inner.replace("\"", "\"\"").replace("%", "\"^%\"") + '"';
  }
}
