package org.notchwork.options;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.notchwork.source.Spelling;

/** Reads flags as Csound spells them: attached, separate or bundled. */
public final class FlagParser {
  /** Real-time and display flags, which cannot change a file. */
  private static final String HARMLESS_LETTERS = "dgGvRNTDK";

  private static final String HARMLESS_LETTERS_WITH_VALUE = "bBMQ";
  private static final String CSOUND_ONLY_LETTERS = "UCIJauxLFzZ@O";

  private final Options options;
  private final List<Argument> arguments;
  private final LongFlags longFlags;
  private int next;

  private FlagParser(Options options, List<Argument> arguments) {
    this.options = options;
    this.arguments = arguments;
    this.longFlags = new LongFlags(options);
  }

  /** Applies the flags to {@code options}, or throws a Refusal that names the one at fault. */
  public static void parse(List<Argument> arguments, Options options) {
    new FlagParser(options, arguments).parseAll();
  }

  private void parseAll() {
    while (next < arguments.size()) {
      Argument argument = arguments.get(next++);
      String text = argument.text();
      if (text.startsWith("--")) {
        longFlag(argument);
      } else if (text.startsWith("-+")) {
        longFlags.applySetting(argument);
      } else if (text.startsWith("-") && text.length() > 1) {
        for (int at = 1; at < text.length(); ) {
          at = letter(argument, at);
        }
      } else if (startsWithTypographicDash(text)) {
        throw argument.error(
            "'" + text + "' starts with " + Spelling.describe(text.codePointAt(0)));
      } else if (argument.position() == null) {
        options.files.add(text); // Csound ignores a file's name in <CsOptions>
      }
    }
  }

  private static boolean startsWithTypographicDash(String text) {
    return !text.isEmpty() && Spelling.isDash(text.charAt(0));
  }

  private void longFlag(Argument argument) {
    String text = argument.text();
    int equals = text.indexOf('=');
    String name = equals < 0 ? text : text.substring(0, equals);
    String value = equals < 0 ? null : text.substring(equals + 1);
    if (value == null && LongFlags.needsValue(name)) {
      value = following(argument, name);
    }
    longFlags.apply(argument, name, value == null ? "" : value);
  }

  /** Applies the flag at one letter of a bundle, and returns where the next one starts. */
  private int letter(Argument argument, int at) {
    String text = argument.text();
    char letter = text.charAt(at);
    String flag = "-" + letter;
    String synonym = synonymOf(letter);
    if (synonym != null && !LongFlags.needsValue(synonym)) {
      longFlags.apply(argument, synonym, "");
      return at + 1;
    }
    if (synonym != null || HARMLESS_LETTERS_WITH_VALUE.indexOf(letter) >= 0) {
      // After a whole number, more flags may follow, as in -m0d.
      int end = "mtjbB".indexOf(letter) >= 0 ? endOfNumber(text, at + 1) : text.length();
      end = end == at + 1 ? text.length() : end;
      String value =
          at + 1 < text.length() ? text.substring(at + 1, end) : following(argument, flag);
      if (synonym != null) {
        longFlags.apply(argument, synonym, value);
      }
      return end;
    }
    int format = "c8s3lf".indexOf(letter);
    if (format >= 0) {
      String[] names = {"schar", "uchar", "short", "24bit", "long", "float"};
      longFlags.apply(argument, "--format", names[format]);
    } else if (letter == 'H') {
      return endOfNumber(text, at + 1);
    } else if (CSOUND_ONLY_LETTERS.indexOf(letter) >= 0) {
      throw argument.unsupported("Csound's flag " + flag + " is not supported");
    } else if (HARMLESS_LETTERS.indexOf(letter) < 0) {
      throw argument.error("unknown flag " + flag + (text.length() > 2 ? " in " + text : ""));
    }
    return at + 1;
  }

  private static @Nullable String synonymOf(char letter) {
    return switch (letter) {
      case 'o' -> "--output";
      case 'i' -> "--input";
      case 'n' -> "--nosound";
      case 'W' -> "--wave";
      case 'A' -> "--aiff";
      case 'h' -> "--noheader";
      case 'r' -> "--sample-rate";
      case 'k' -> "--control-rate";
      case 'm' -> "--messagelevel";
      case 't' -> "--tempo";
      case 'j' -> "--num-threads";
      default -> null;
    };
  }

  private static int endOfNumber(String text, int from) {
    int end = from;
    while (end < text.length() && "0123456789.".indexOf(text.charAt(end)) >= 0) {
      end++;
    }
    return end;
  }

  private String following(Argument argument, String flag) {
    if (next == arguments.size()) {
      throw argument.error(flag + " needs a value");
    }
    return arguments.get(next++).text();
  }
}
