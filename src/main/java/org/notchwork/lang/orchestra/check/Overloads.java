package org.notchwork.lang.orchestra.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.notchwork.lang.orchestra.Overload;
import org.notchwork.lang.orchestra.Signature.Parameter;
import org.notchwork.lang.orchestra.Type;
import org.notchwork.lang.orchestra.UserOpcode;
import org.notchwork.lang.orchestra.Vocabulary;
import org.notchwork.lang.orchestra.parse.Place;
import org.notchwork.lang.orchestra.parse.Syntax;
import org.notchwork.lang.source.Problem;
import org.notchwork.lang.source.Refusal;

/** Picks the form of an opcode for some argument types: the first that fits, as Csound does. */
final class Overloads {
  private final Place place;
  private final Vocabulary vocabulary;
  private final List<UserOpcode> inherited;
  private final Map<String, List<UserOpcode>> userDefined = new HashMap<>();
  private final Map<String, Problem> unknown = new HashMap<>();
  private final CsoundForms csounds = new CsoundForms();

  Overloads(Place place, Vocabulary vocabulary, List<UserOpcode> inherited) {
    this.inherited = inherited;
    this.place = place;
    this.vocabulary = vocabulary;
    for (UserOpcode opcode : inherited) {
      namesakesOf(opcode.name()).add(opcode);
    }
  }

  private List<UserOpcode> namesakesOf(String name) {
    List<UserOpcode> namesakes = userDefined.getOrDefault(name, new ArrayList<>());
    userDefined.put(name, namesakes);
    return namesakes;
  }

  /** Every call of that name is then refused with that complaint. */
  void noteUnknown(String name, Problem complaint) {
    unknown.put(name, complaint);
  }

  List<UserOpcode> declared() {
    List<UserOpcode> all = new ArrayList<>();
    for (List<UserOpcode> namesakes : userDefined.values()) {
      all.addAll(namesakes);
    }
    return all;
  }

  /** A second definition with the same types replaces the first, for earlier callers too. */
  UserOpcode declare(Syntax.OpcodeDefinition definition) {
    UserOpcode opcode = new UserOpcode(definition.name(), DeclaredTypes.of(definition, place));
    List<UserOpcode> namesakes = namesakesOf(definition.name());
    for (int i = 0; i < namesakes.size(); i++) {
      if (namesakes.get(i).key().equals(opcode.key())) {
        if (inherited.contains(namesakes.get(i))) {
          namesakes.set(i, opcode); // an earlier program's stays as it is
        }
        return namesakes.get(i);
      }
    }
    namesakes.add(opcode);
    return opcode;
  }

  Overload resolve(int at, String name, List<Type> outputs, List<Type> inputs) {
    for (Overload form : formsOf(name)) {
      if (form.signature().takes(inputs)
          && form.signature().gives(outputs)
          && !givesWay(form, name, outputs, inputs)) {
        refuseIfHidden(form, at, name, outputs, inputs);
        return form;
      }
    }
    throw mismatch(at, name, inputs, outputs);
  }

  /** The type of {@code name(...)} when no rate is written. */
  Type resultOf(int at, String name, List<Type> inputs) {
    for (Overload form : formsOf(name)) {
      List<Parameter> outputs = form.signature().outputs();
      Type first = outputs.isEmpty() ? null : outputs.get(0).type();
      if (first != null
          && form.signature().takes(inputs)
          && form.signature().gives(List.of(first))
          && !givesWay(form, name, List.of(first), inputs)) {
        refuseIfHidden(form, at, name, null, inputs);
        return first;
      }
    }
    throw mismatch(at, name, inputs, null);
  }

  boolean isOpcode(String name) {
    return !formsOf(name).isEmpty();
  }

  /** Whether some form has this many outputs, and none has just one. */
  boolean givesOnlySeveral(String name, int count) {
    boolean several = false;
    for (Overload form : formsOf(name)) {
      if (form.signature().outputs().size() == 1) {
        return false;
      }
      several |= form.signature().outputs().size() == count;
    }
    return several;
  }

  /** A built-in that takes more types than Csound's must not hide the orchestra's own opcode. */
  private boolean givesWay(Overload form, String name, List<Type> outputs, List<Type> inputs) {
    return !(form instanceof UserOpcode)
        && userDefined.containsKey(name)
        && csounds.has(name)
        && !csounds.hasOne(name, outputs, inputs);
  }

  private void refuseIfHidden(
      Overload form, int at, String name, @Nullable List<Type> outputs, List<Type> inputs) {
    if (form instanceof UserOpcode
        && !vocabulary.givesWay(name)
        && csounds.hasOne(name, outputs, inputs)) {
      throw place.unsupported(
          at,
          "for these types Csound runs its built-in '"
              + name
              + "', which Notchwork does not support; to run the orchestra's own, rename it");
    }
  }

  private List<? extends Overload> formsOf(String name) {
    List<UserOpcode> own = userDefined.get(name);
    if (own == null) {
      return vocabulary.formsOf(name);
    }
    if (vocabulary.givesWay(name)) {
      return own;
    }
    List<Overload> forms = new ArrayList<>(vocabulary.formsOf(name));
    forms.addAll(own);
    return forms;
  }

  private Refusal mismatch(int at, String name, List<Type> inputs, @Nullable List<Type> wanted) {
    Problem complaint = unknown.get(name);
    if (complaint != null) {
      return new Refusal(complaint);
    }
    String outputs = wanted == null ? "one value" : wanted.isEmpty() ? "nothing" : joined(wanted);
    String takes = inputs.isEmpty() ? "nothing" : joined(inputs);
    if (name.startsWith("[]")) {
      return place.error(at, "an array cannot be indexed or set with the types " + takes);
    }
    if (name.equals("=")) {
      return place.error(at, "cannot assign a value of type " + takes + " to type " + outputs);
    }
    if (!Character.isLetter(name.charAt(0)) && name.charAt(0) != '_') {
      return place.error(at, "'" + name + "' cannot be applied to the types " + takes);
    }
    if (formsOf(name).isEmpty()) {
      return place.error(at, "'" + name + "' cannot be called as a function");
    }
    StringBuilder message = new StringBuilder("no form of '" + name + "' takes ");
    message.append(takes).append(" and gives ").append(outputs).append(". Its forms are:");
    for (Overload form : formsOf(name)) {
      message.append("\n  ").append(form.signature().describe(name));
    }
    return csounds.hasOne(name, wanted, inputs)
        ? place.unsupported(at, message.toString())
        : place.error(at, message.toString());
  }

  private static String joined(List<Type> types) {
    String list = types.toString();
    return list.substring(1, list.length() - 1);
  }
}
