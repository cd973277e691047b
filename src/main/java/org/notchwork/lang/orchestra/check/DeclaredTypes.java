package org.notchwork.lang.orchestra.check;

import java.util.ArrayList;
import java.util.List;
import org.notchwork.lang.orchestra.Signature;
import org.notchwork.lang.orchestra.Signature.Parameter;
import org.notchwork.lang.orchestra.parse.Place;
import org.notchwork.lang.orchestra.parse.Syntax;

/** Reads the type letters of a user-defined opcode. */
final class DeclaredTypes {
  private static final String INPUT_LETTERS = "aikKSftojpOJVP";
  private static final String OUTPUT_LETTERS = "aikKSft";

  private DeclaredTypes() {}

  static Signature of(Syntax.OpcodeDefinition definition, Place place) {
    List<Parameter> inputs = parameters(definition.inputs(), INPUT_LETTERS, definition, place);
    inputs.add(Parameter.parse("iKsmps=0"));
    return new Signature(
        parameters(definition.outputs(), OUTPUT_LETTERS, definition, place), inputs);
  }

  private static List<Parameter> parameters(
      String types, String allowed, Syntax.OpcodeDefinition definition, Place place) {
    List<Parameter> parameters = new ArrayList<>();
    for (int i = 0; i < types.length() && !types.equals("0"); ) {
      char letter = types.charAt(i++);
      if (allowed.indexOf(letter) < 0) {
        throw place.error(
            definition.at(),
            "'" + letter + "' in '" + types + "' is not one of the types " + allowed);
      }
      boolean array = types.startsWith("[]", i);
      while (types.startsWith("[]", i)) {
        i += 2;
      }
      if (array && letter == 'f') {
        throw place.error(definition.at(), "there are no arrays of f signals");
      }
      Parameter scalar = Parameter.parse(spelling(letter));
      parameters.add(array ? new Parameter(scalar.name(), true, false, null) : scalar);
    }
    return parameters;
  }

  private static String spelling(char letter) {
    return switch (letter) {
      case 'K' -> "k";
      case 't' -> "k[]";
      case 'o' -> "i=0";
      case 'j' -> "i=-1";
      case 'p' -> "i=1";
      case 'O' -> "k=0";
      case 'J' -> "k=-1";
      case 'V' -> "k=0.5";
      case 'P' -> "k=1";
      default -> String.valueOf(letter);
    };
  }
}
