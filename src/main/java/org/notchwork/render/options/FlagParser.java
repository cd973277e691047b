package org.notchwork.render.options;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.notchwork.lang.source.FileFinder;
import org.notchwork.lang.source.MappedText;
import org.notchwork.lang.source.Spelling;

/**
 * Reads flags as Csound spells them: attached, separate or bundled. It applies them to an {@link
 * Options}, or throws a Refusal that names the one at fault.
 */
final class FlagParser {
  private static final int MAX_FLAG_FILES = 100;

  private final List<Argument> arguments;
  private final Options options;
  private final FileFinder files;

  /** Csound ignores a piece's name anywhere but on the command line. */
  private final boolean namesPieces;

  private final boolean byUser;
  private int next;

  private FlagParser(
      List<Argument> arguments,
      Options options,
      FileFinder files,
      boolean namesPieces,
      boolean byUser) {
    this.byUser = byUser;
    this.arguments = arguments;
    this.options = options;
    this.files = files;
    this.namesPieces = namesPieces;
  }

  static void parseCommandLine(List<Argument> arguments, Options options) {
    new FlagParser(arguments, options, FileFinder.anywhere(options.folder), true, true).parseAll();
  }

  static void parseFile(MappedText file, Options options, boolean byUser) {
    new FlagParser(
            FlagText.ofFile(file, options),
            options,
            FileFinder.anywhere(options.folder),
            false,
            byUser)
        .parseAll();
  }

  static void parseSection(MappedText section, Options options, FileFinder files) {
    new FlagParser(FlagText.ofSection(section, options), options, files, false, false).parseAll();
  }

  private void parseAll() {
    while (next < arguments.size()) {
      Argument argument = arguments.get(next++);
      String text = argument.text();
      if (text.equals("--")) {
        for (; next < arguments.size() && namesPieces; next++) {
          options.files.add(arguments.get(next).text());
        }
        return;
      } else if (text.startsWith("--") || text.startsWith("-+")) {
        longFlag(argument);
      } else if (text.startsWith("-") && text.length() > 1) {
        for (int at = 1; at < text.length(); ) {
          at = letter(argument, at);
        }
      } else if (startsWithTypographicDash(text)) {
        throw argument.error(
            "'" + text + "' starts with " + Spelling.describe(text.codePointAt(0)));
      } else if (namesPieces && (argument.position() == null || !text.equals("csound"))) {
        options.files.add(text); // a line in a file of flags may start with the command's name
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
    if (name.startsWith("-+") && Flag.named(name) == null) {
      options.warn(
          argument.position(),
          "there is no setting "
              + name
              + ", so it is ignored"
              + Spelling.suggestion(
                  name,
                  Flag.obeyedNames().stream().filter(known -> known.startsWith("-+")).toList()));
      return;
    }
    Flag flag = accepted(name, argument);
    String value = equals < 0 ? "" : text.substring(equals + 1);
    if (equals < 0 && flag.value().isRequired() && flag.use() == Flag.Use.OBEYED) {
      value = following(argument, name);
    }
    take(new Given(flag, name, value, argument, byUser));
  }

  /** Applies the flag at one letter of a bundle, and returns where the next one starts. */
  private int letter(Argument argument, int at) {
    String text = argument.text();
    String name = "-" + text.charAt(at);
    Flag flag = accepted(name, argument);
    if (flag.use() == Flag.Use.REFUSED) {
      return text.length();
    }
    int start = at + 1;
    int end = flag.value().endsWithItsDigits() ? endOfNumber(text, start) : start;
    if (end == start && flag.value().isRequired()) {
      end = text.length();
    }
    boolean isSeparate = start == text.length() && flag.value().isRequired();
    String value = isSeparate ? following(argument, name) : text.substring(start, end);
    take(new Given(flag, name, value, argument, byUser));
    return end;
  }

  private Flag accepted(String name, Argument argument) {
    Flag flag = Flag.named(name);
    if (flag == null && name.startsWith("--")) {
      throw argument.error("unknown flag " + name + Spelling.suggestion(name, Flag.obeyedNames()));
    }
    if (flag == null) {
      String bundle = argument.text().equals(name) ? "" : " in " + argument.text();
      throw argument.error("unknown flag " + name + bundle);
    }
    if (flag.use() == Flag.Use.REFUSED && !options.isEffect) {
      String why = flag.meaning().isEmpty() ? "" : ". " + flag.meaning();
      throw argument.unsupported("Csound's flag " + name + " is not supported" + why);
    }
    return flag;
  }

  private void take(Given given) {
    if (given.flag().use() == Flag.Use.OBEYED
        && (!options.isEffect || given.flag().shapesAnEffect())) {
      given.flag().value().check(given);
      String right = given.byUser() ? null : rightClaimedBy(given);
      if (right == null) {
        options.add(given);
      } else {
        options.warn(
            given.argument().position(),
            "a piece may not " + right + "; give " + given.name() + " on the command line");
      }
    }
    if (given.flag() == Flag.FLAG_FILE) {
      readFlagFile(given);
    }
  }

  /** What a flag does that only the user may ask for; null if anyone may. */
  private static @Nullable String rightClaimedBy(Given given) {
    if (given.flag() == Flag.LOG && !given.text().equals("null") && !given.text().equals("NULL")) {
      return "write a log file";
    }
    return given.flag() == Flag.WRITE_IN ? "choose where it writes files" : null;
  }

  private void readFlagFile(Given given) {
    if (options.all(Flag.FLAG_FILE).size() > MAX_FLAG_FILES) {
      throw given.error(
          "at most " + MAX_FLAG_FILES + " files of flags are read; does this one name itself?");
    }
    try {
      List<Argument> words = FlagText.ofFile(files.flags(given.text()).text(), options);
      new FlagParser(words, options, files, namesPieces, byUser).parseAll();
    } catch (FileFinder.NotFound e) {
      throw given.error(String.valueOf(e.getMessage()));
    }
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
