package org.notchwork.lang.orchestra.check;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.notchwork.lang.orchestra.Type;
import org.notchwork.lang.orchestra.Value.Variable;
import org.notchwork.lang.orchestra.Value.Variable.Home;
import org.notchwork.lang.orchestra.VariableNames;
import org.notchwork.lang.orchestra.parse.Place;
import org.notchwork.lang.source.Spelling;

/** The variables that one body can see. A variable exists from the first line that writes it. */
final class Scope {
  static final Set<String> HEADER_NAMES =
      Set.of("sr", "kr", "ksmps", "nchnls", "nchnls_i", "0dbfs", "A4");

  private final Place place;
  private final Overloads overloads;
  private final Map<String, Variable> globals;
  private final Map<String, Variable> locals = new HashMap<>();
  private int highestPField = 3;

  Scope(Place place, Map<String, Variable> globals, Overloads overloads) {
    this.overloads = overloads;
    this.place = place;
    this.globals = globals;
  }

  int highestPField() {
    return highestPField;
  }

  Variable read(String name, int at) {
    Variable variable = find(name, at);
    if (variable != null) {
      return variable;
    }
    Set<String> known = new TreeSet<>(locals.keySet());
    known.addAll(globals.keySet());
    throw place.error(
        at, "'" + name + "' is used before it is given a value" + Spelling.suggestion(name, known));
  }

  /** The variable that an output names, which is declared if it is new. */
  Variable write(String name, boolean declaredAsArray, int at) {
    Variable variable = find(name, at);
    if (variable == null) {
      Type type = declaredType(name, at);
      if (declaredAsArray && type == Type.SPECTRUM) {
        throw place.error(
            at, "'" + name + "' cannot be an array: there are no arrays of f signals");
      }
      boolean global = name.charAt(0) == 'g';
      variable =
          new Variable(
              name, declaredAsArray ? type.array() : type, global ? Home.GLOBAL : Home.LOCAL);
      (global ? globals : locals).put(name, variable);
    }
    if (overloads.isOpcode(name)) {
      throw place.error(at, "'" + name + "' is an opcode, and so cannot be a variable's name");
    }
    if (variable.home() == Home.HEADER) {
      throw place.error(at, "'" + name + "' can be set only in the header, to a number");
    }
    if (declaredAsArray && !variable.type().isArray()) {
      throw place.error(at, "'" + name + "' is already a variable that is not an array");
    }
    return variable;
  }

  /** Writing one sample of a signal declares it. An array must have been declared before. */
  void declareIfNewSignal(String name, int at) {
    if (VariableNames.typeOf(name) == Type.AUDIO && find(name, at) == null) {
      write(name, false, at);
    }
  }

  private Type declaredType(String name, int at) {
    Type type = VariableNames.typeOf(name);
    if (type != null) {
      return type;
    }
    String bare = name.startsWith("g") ? name.substring(1) : name;
    if (bare.startsWith("w")) {
      throw place.unsupported(at, "'" + name + "' is a w-type spectrum; those are not supported");
    }
    throw place.error(
        at, "'" + name + "' is no variable's name: those start with i, k, a, S or f, or g and one");
  }

  private @Nullable Variable find(String name, int at) {
    Variable variable = (name.charAt(0) == 'g' ? globals : locals).get(name);
    if (variable != null) {
      return variable;
    }
    int number = VariableNames.pFieldNumber(name);
    if (number > VariableNames.MAX_P_FIELD) {
      throw place.error(
          at, "an instrument may read at most " + VariableNames.MAX_P_FIELD + " p-fields");
    }
    if (number >= 0 || HEADER_NAMES.contains(name)) {
      highestPField = Math.max(highestPField, number);
      variable = new Variable(name, Type.INIT, number >= 0 ? Home.P_FIELD : Home.HEADER);
      locals.put(name, variable);
    }
    return variable;
  }
}
