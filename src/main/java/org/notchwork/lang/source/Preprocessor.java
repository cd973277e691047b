package org.notchwork.lang.source;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;

/** Removes comments, and expands macros, includes and conditionals, in an orchestra or a score. */
public class Preprocessor {
  private static final int MAX_INCLUDE_DEPTH = 100;
  private static final int MAX_MACRO_DEPTH = 1000;

  /** The most macro calls, includes and turns of a loop in one text. */
  private static final int MAX_EXPANSIONS = 2_000_000;

  /** The most characters read, counting each time that a macro, file or loop is gone through. */
  public static final int MAX_CHARACTERS = 35_000_000;

  /** Csound's built-in macros, with as many digits as it gives them. */
  private static final String CONSTANTS =
      "M_E 2.71828182845904523536 M_LOG2E 1.44269504088896340736 M_LOG10E 0.43429448190325182765"
          + " M_LN2 0.69314718055994530942 M_LN10 2.30258509299404568402"
          + " M_PI 3.14159265358979323846 M_PI_2 1.57079632679489661923"
          + " M_PI_4 0.78539816339744830962 M_1_PI 0.31830988618379067154"
          + " M_2_PI 0.63661977236758134308 M_2_SQRTPI 1.12837916709551257390"
          + " M_SQRT2 1.41421356237309504880 M_SQRT1_2 0.70710678118654752440"
          + " M_INF 800000000000.0";

  private static final Map<String, Macro> BUILT_IN = builtIn();

  static final String MARKS = "\\$\"\n;/#{";

  final Map<String, Macro> macros = new HashMap<>(BUILT_IN);
  final Patchwork out = new Patchwork();
  Cursor in;
  private boolean inString;

  private final FileFinder files;
  private final Deque<Cursor> suspended = new ArrayDeque<>();
  private final Deque<Position> openConditions = new ArrayDeque<>();

  private int includeNameStart = -1;
  private int includeDepth;
  private int expansions;
  private long characters;

  Preprocessor(MappedText text, Map<String, String> defined, FileFinder files) {
    this.in = Cursor.ofFile(text, null);
    this.files = files;
    for (Map.Entry<String, String> macro : defined.entrySet()) {
      macros.put(macro.getKey(), Macro.ofText("macro " + macro.getKey(), macro.getValue()));
    }
    spend(0, in);
  }

  private static Map<String, Macro> builtIn() {
    Map<String, Macro> macros = new HashMap<>();
    String[] constants = CONSTANTS.split(" ");
    for (int i = 0; i < constants.length; i += 2) {
      macros.put(constants[i], Macro.ofText("$" + constants[i], constants[i + 1]));
    }
    return macros;
  }

  public static Expansion orchestra(MappedText text, Map<String, String> macros, FileFinder files) {
    Preprocessor preprocessor = new Preprocessor(text, macros, files);
    List<FoundFile> library = files.opcodeLibrary();
    for (int i = library.size() - 1; i >= 0; i--) {
      preprocessor.enter(0, Cursor.ofFile(library.get(i).text(), library.get(i).path()));
    }
    return new Expansion(preprocessor);
  }

  public static MappedText score(MappedText text, Map<String, String> macros, FileFinder files) {
    return new ScorePreprocessor(text, macros, files).run();
  }

  final MappedText run() {
    while (!in.atEnd() || !suspended.isEmpty() || goesOnAtEnd()) {
      if (in.atEnd()) {
        resume();
      } else {
        step(in.peek());
      }
    }
    if (!openConditions.isEmpty()) {
      throw new Refusal(openConditions.peek(), "this #ifdef has no #end");
    }
    out.add('\n', in.source, in.end);
    return out.finish();
  }

  /** Gives a subclass the chance to go back when the text has ended. */
  boolean goesOnAtEnd() {
    return false;
  }

  /** Gives a subclass the chance to deal with a character outside strings. */
  boolean handles(char c) {
    if (!in.sees("{{")) {
      return false;
    }
    // A string in braces is left as it is, with its comments and macros.
    while (!in.atEnd() && !in.sees("}}")) {
      copy();
    }
    return true;
  }

  /** The characters at which something may start, here or in {@link #handles}. */
  String marks() {
    return MARKS;
  }

  private void step(char c) {
    int plainEnd = in.endBefore(marks());
    if (plainEnd > in.at) {
      out.add(in.source, in.at, plainEnd);
      in.at = plainEnd;
    } else if (c == '\\') {
      backslash();
    } else if (c == '$') {
      callMacro();
    } else if (c == '"') {
      quote();
    } else if (c == '\n' || inString) {
      inString &= c != '\n';
      copy();
    } else if (Character.getType(c) == Character.SPACE_SEPARATOR
        || c == '\uFEFF'
        || c == '\u200B') {
      out.add(' ', in.source, in.at++);
    } else if (!in.skipComment() && !(c == '#' && directive()) && !handles(c)) {
      copy();
    }
  }

  final void copy() {
    out.add(in.peek(), in.source, in.at++);
  }

  /** Joins two lines, or protects the next character. */
  private void backslash() {
    int start = in.at++;
    if (in.inMacro && (in.peek() == '#' || in.peek() == ')')) {
      return;
    }
    in.skipBlanks();
    if (in.peek() == ';') {
      in.skipLine();
    }
    if (!in.take("\n")) {
      in.at = start;
      copy();
      if (!in.atEnd()) {
        copy();
      }
    }
  }

  private void quote() {
    inString = !inString;
    if (inString || includeNameStart < 0) {
      copy();
      return;
    }
    String quoted = out.takeFrom(includeNameStart);
    includeNameStart = -1;
    include(quoted.substring(quoted.indexOf('"') + 1), in.at);
  }

  private void callMacro() {
    int start = in.at++;
    String name = in.word();
    Macro macro = in.arguments.containsKey(name) ? in.arguments.get(name) : macros.get(name);
    if (macro == null) {
      if (!inString && !name.isEmpty()) {
        undefinedMacro(start, name);
        return;
      }
      in.at = start;
      copy();
      return;
    }
    in.take(".");
    Map<String, Macro> arguments = macro.readArguments(in, name, start);
    if (suspended.size() >= MAX_MACRO_DEPTH) {
      throw in.error(start, "macros may call each other at most " + MAX_MACRO_DEPTH + " deep");
    }
    enter(start, Cursor.ofMacro(macro, arguments, in.file));
  }

  /** The cursor is past the name, and the $ is at {@code start}. */
  void undefinedMacro(int start, String name) {
    String suggestion = Spelling.suggestion(name, new TreeSet<>(macros.keySet()));
    throw in.error(start, "the macro '" + name + "' is not defined" + suggestion);
  }

  /** Carries out the directive here, if this # starts one and is not the exclusive or. */
  private boolean directive() {
    int start = in.at++;
    in.skipBlanks();
    boolean spaced = in.at > start + 1;
    String name = in.word();
    in.skipBlanks();
    switch (spaced && !name.equals("define") ? "" : name) {
      case "define" -> macros.put(macroName(), Macro.readDefinition(in, start));
      case "undef" -> macros.remove(macroName());
      case "include" -> include(includeName(start), start);
      case "includestr" -> includeNameStart = out.length();
      case "ifdef", "ifndef" -> {
        openConditions.push(in.source.positionOf(start));
        if (macros.containsKey(macroName()) != name.equals("ifdef")) {
          skipBranch();
        }
      }
      case "else" -> {
        requireCondition(start, name);
        skipBranch();
      }
      case "end", "endif" -> {
        requireCondition(start, name);
        openConditions.pop();
      }
      case "exit" -> in.at = in.end;
      default -> {
        in.at = start;
        return false;
      }
    }
    return true;
  }

  private String macroName() {
    String name = in.word();
    if (name.isEmpty()) {
      throw in.error(in.at, "expected a macro's name");
    }
    return name;
  }

  private void requireCondition(int at, String directive) {
    if (openConditions.isEmpty()) {
      throw in.error(at, "this #" + directive + " has no #ifdef");
    }
  }

  /** Skips to this conditional's #else, or past its #end. Those count only at a line's start. */
  private void skipBranch() {
    for (int depth = 0; !in.atEnd(); ) {
      in.skipLine();
      in.take("\n");
      in.skipBlanks();
      String directive = in.take("#") ? in.word() : "";
      boolean ends = directive.equals("end") || directive.equals("endif");
      if (depth == 0 && (ends || directive.equals("else"))) {
        if (ends) {
          openConditions.pop();
        }
        return;
      }
      depth += directive.equals("ifdef") || directive.equals("ifndef") ? 1 : ends ? -1 : 0;
    }
  }

  /** Any character can stand in for the quotes. */
  private String includeName(int directive) {
    char mark = in.peek();
    if (Spelling.isTypographic(mark)) {
      throw in.error(in.at, "unexpected " + Spelling.describe(mark));
    }
    int start = ++in.at;
    while (in.peek() != mark && in.peek() != '\n') {
      in.at++;
    }
    if (in.peek() == '\n') {
      throw in.error(directive, "write #include \"file\"");
    }
    return in.text.substring(start, in.at);
  }

  private void include(String name, int directive) {
    in.skipLine();
    FoundFile file;
    try {
      file = files.include(name, in.file);
    } catch (FileFinder.NotFound e) {
      throw in.error(directive, String.valueOf(e.getMessage()));
    }
    // Only depth can tell a cycle, since a file may include itself behind an #ifndef.
    if (++includeDepth > MAX_INCLUDE_DEPTH) {
      throw in.error(
          directive,
          "includes may be nested at most "
              + MAX_INCLUDE_DEPTH
              + " deep; does '"
              + name
              + "' include itself?");
    }
    characters += 1 << 10; // opening a file costs time even if it is empty
    enter(directive, Cursor.ofFile(file.text(), file.path()));
  }

  private void enter(int call, Cursor next) {
    spend(call, next);
    suspended.push(in);
    in = next;
  }

  private void resume() {
    if (!in.inMacro) {
      includeDepth = Math.max(0, includeDepth - 1);
    }
    in = suspended.pop();
  }

  private void spend(int at, Cursor next) {
    spend(at, next.end - next.at);
  }

  /** Counts one expansion of some length against the limits. */
  final void spend(int at, long length) {
    characters += length;
    if (++expansions > MAX_EXPANSIONS || out.patches() > 2 * MAX_EXPANSIONS) {
      throw in.error(
          at, "macros, includes and loops may expand at most " + MAX_EXPANSIONS + " times");
    }
    if (characters > MAX_CHARACTERS) {
      throw in.error(
          at, "macros, includes and loops may expand to at most " + MAX_CHARACTERS + " characters");
    }
  }
}
