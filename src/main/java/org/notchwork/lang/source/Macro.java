package org.notchwork.lang.source;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A macro or one argument of a call: a range of the text in which it was written.
 *
 * @param scope for an argument, the arguments in force where it was written
 */
record Macro(
    MappedText source, int start, int end, List<String> parameters, Map<String, Macro> scope) {

  static Macro ofText(String origin, String body) {
    return new Macro(SourceFile.of(origin, body), 0, body.length(), List.of(), Map.of());
  }

  /** Reads what follows a name in a #define: any parameters, and the body between two #. */
  static Macro readDefinition(Cursor in, int directive) {
    List<String> parameters = new ArrayList<>();
    if (in.take("(")) {
      do {
        in.skipBlanks();
        parameters.add(in.word());
        in.skipBlanks();
      } while (in.take("'") || in.take("#"));
      // A last name may be empty, and then a call ends with an empty argument.
      if (!in.take(")") || parameters.subList(0, parameters.size() - 1).contains("")) {
        throw in.error(in.at, "a macro's parameters are names with ' or # between them");
      }
    }
    while (!in.take("#")) {
      if (!in.skipComment()) {
        if (in.atEnd() || !(Character.isWhitespace(in.peek()) || in.peek() == '\u00A0')) {
          throw in.error(Math.min(in.at, in.end), "a macro's body must stand between two # signs");
        }
        in.at++;
      }
    }
    int start = in.at;
    while (!in.take("#")) {
      if (in.atEnd()) {
        throw in.error(directive, "this macro's body has no closing #");
      }
      in.at += in.peek() == '\\' ? 2 : 1;
    }
    return new Macro(in.source, start, in.at - 1, parameters, in.arguments);
  }

  /** Reads the arguments of a call, from its opening bracket on. */
  Map<String, Macro> readArguments(Cursor in, String name, int call) {
    if (parameters.isEmpty()) {
      return scope;
    }
    if (!in.take("(")) {
      throw in.error(call, usage(name));
    }
    Map<String, Macro> arguments = new HashMap<>();
    for (int i = 0; i < parameters.size(); i++) {
      String closers = i == parameters.size() - 1 ? ")" : "'#";
      int start = in.at;
      for (int depth = 0; depth > 0 || closers.indexOf(in.peek()) < 0; in.at++) {
        depth += in.peek() == '(' ? 1 : in.peek() == ')' ? -1 : 0;
        in.at += in.peek() == '\\' ? 1 : 0;
        if (in.atEnd() || depth < 0) {
          throw in.error(call, usage(name));
        }
      }
      arguments.put(
          parameters.get(i), new Macro(in.source, start, in.at++, List.of(), in.arguments));
    }
    return arguments;
  }

  private String usage(String name) {
    return "the macro '" + name + "' takes (" + String.join("'", parameters) + ")";
  }
}
