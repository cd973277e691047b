package org.notchwork.lang.orchestra;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The outputs and inputs of one form of an opcode, written as {@code "aOut <- aIn, kFreq,
 * iSkip=0"}.
 *
 * <p>A name's first letter gives its type: {@code i}, {@code k}, {@code a}, {@code S} or {@code f};
 * for inputs also {@code x} (i, k or a), {@code T} (i or a string), {@code U} (i, k or a string)
 * and {@code N} (any of them but f). A k input takes an i value too. After the name, {@code []}
 * makes it an array, {@code =1} optional with that default, and {@code ...} repeats the last one
 * zero or more times.
 */
public record Signature(List<Parameter> outputs, List<Parameter> inputs) {

  /** One output or input. */
  public record Parameter(String name, boolean array, boolean repeats, @Nullable Double fallback) {

    public static Parameter parse(String text) {
      boolean repeats = text.endsWith("...");
      String name = repeats ? text.substring(0, text.length() - 3) : text;
      int equals = name.indexOf('=');
      Double fallback = equals < 0 ? null : Double.valueOf(name.substring(equals + 1));
      name = equals < 0 ? name : name.substring(0, equals);
      boolean array = name.endsWith("[]");
      name = array ? name.substring(0, name.length() - 2) : name;
      if (name.isEmpty() || "ikaSfxTUN".indexOf(name.charAt(0)) < 0) {
        throw new IllegalArgumentException(
            "'" + text + "' in a signature must start with one of i, k, a, S, f, x, T, U or N");
      }
      return new Parameter(name, array, repeats, fallback);
    }

    /** The one type that this names, as outputs do but for {@code T...}; null for x, T, U and N. */
    public @Nullable Type type() {
      Type element = Type.ofPrefix(name.charAt(0));
      return array && element != null ? element.array() : element;
    }

    boolean accepts(Type given) {
      if (array || given.isArray()) {
        return array && given.isArray() && (given == type() || name.charAt(0) == 'N');
      }
      return switch (name.charAt(0)) {
        case 'k' -> given.isScalar();
        case 'x' -> given.isNumeric();
        case 'T' -> given == Type.INIT || given == Type.STRING;
        case 'U' -> given.isScalar() || given == Type.STRING;
        case 'N' -> given != Type.SPECTRUM;
        default -> given == type();
      };
    }

    @Override
    public String toString() {
      String text = name + (array ? "[]" : "") + (repeats ? "..." : "");
      if (fallback == null) {
        return text;
      }
      double value = fallback;
      return text + "=" + (value == (long) value ? Long.toString((long) value) : fallback);
    }
  }

  public static Signature parse(String text) {
    int arrow = text.indexOf("<-");
    List<Parameter> outputs = arrow < 0 ? List.of() : parameters(text.substring(0, arrow));
    for (Parameter output : outputs) {
      if (output.type() == null && !(output.repeats() && output.name().startsWith("T"))) {
        throw new IllegalArgumentException(
            "output '" + output + "' must start with i, k, a, S or f");
      }
    }
    return new Signature(outputs, parameters(arrow < 0 ? text : text.substring(arrow + 2)));
  }

  private static List<Parameter> parameters(String list) {
    List<Parameter> parameters = new ArrayList<>();
    if (!list.isBlank()) {
      for (String text : list.split(",")) {
        parameters.add(Parameter.parse(text.trim()));
      }
    }
    return List.copyOf(parameters);
  }

  public boolean takes(List<Type> given) {
    return fits(inputs, given, false);
  }

  public boolean gives(List<Type> wanted) {
    return fits(outputs, wanted, true);
  }

  private static boolean fits(List<Parameter> parameters, List<Type> types, boolean exactly) {
    for (int i = 0; i < types.size(); i++) {
      Parameter parameter = at(parameters, i);
      Type type = types.get(i);
      if (parameter == null
          || (exactly && parameter.type() != null
              ? parameter.type() != type
              : !parameter.accepts(type))) {
        return false;
      }
    }
    for (int i = types.size(); i < parameters.size(); i++) {
      if (parameters.get(i).fallback() == null && !parameters.get(i).repeats()) {
        return false;
      }
    }
    return true;
  }

  /** The parameter that the argument at {@code index} goes to, if there is one. */
  static @Nullable Parameter at(List<Parameter> parameters, int index) {
    if (index < parameters.size()) {
      return parameters.get(index);
    }
    Parameter last = parameters.isEmpty() ? null : parameters.get(parameters.size() - 1);
    return last != null && last.repeats() ? last : null;
  }

  /** As it would be written in an orchestra. */
  public String describe(String opcode) {
    return (joined(outputs) + " " + opcode + " " + joined(inputs)).trim();
  }

  private static String joined(List<Parameter> parameters) {
    List<String> names = new ArrayList<>();
    for (Parameter parameter : parameters) {
      names.add(parameter.toString());
    }
    return String.join(", ", names);
  }
}
