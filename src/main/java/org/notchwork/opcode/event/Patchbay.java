package org.notchwork.opcode.event;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.notchwork.lang.orchestra.Type;
import org.notchwork.unit.Call;
import org.notchwork.unit.Environment;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.InitStep;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.TextOrNumber;

/**
 * Which outlets of instruments lead to which inlets, and the variables that stand at each outlet.
 */
final class Patchbay {
  static final Environment.Key<Patchbay> KEY = new Environment.Key<>(environment -> new Patchbay());

  private static final int MAX_CONNECTIONS = 100_000;

  /** Ports are named INSTRUMENT:PORT. */
  private final Map<String, Set<String>> outletsByInlet = new HashMap<>();

  private final Map<String, List<Object>> variablesByOutlet = new HashMap<>();
  private int connections;

  private Patchbay() {}

  /** Csound takes a gain and ignores it. */
  static Form connect() {
    return InitStep.form(
        "TSource, SOutlet, TSink, SInlet, iUnused=1",
        call -> call.atInit(KEY).connect(port(call, 0), port(call, 2)));
  }

  private static String port(Call call, int index) {
    TextOrNumber instrument = call.textOrNumber(index);
    String name = instrument.text();
    return (name == null ? Integer.toString(Numbers.round(instrument.number())) : name)
        + ":"
        + call.text(index + 1).get();
  }

  private void connect(String outlet, String inlet) {
    if (outletsByInlet.computeIfAbsent(inlet, name -> new LinkedHashSet<>()).add(outlet)
        && ++connections > MAX_CONNECTIONS) {
      throw Fault.limit("a piece may make at most " + MAX_CONNECTIONS + " connections");
    }
  }

  /** The live list of the sounding notes' variables. Each rate has its own ports. */
  List<Object> variablesAt(String outlet, Type type) {
    return variablesByOutlet.computeIfAbsent(type + outlet, name -> new ArrayList<>());
  }

  Set<String> outletsOf(String inlet) {
    return outletsByInlet.getOrDefault(inlet, Set.of());
  }
}
