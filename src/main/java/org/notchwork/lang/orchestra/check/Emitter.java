package org.notchwork.lang.orchestra.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.ListIterator;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.notchwork.lang.orchestra.Body;
import org.notchwork.lang.orchestra.Instruction;
import org.notchwork.lang.orchestra.Passes;
import org.notchwork.lang.orchestra.Type;
import org.notchwork.lang.orchestra.Value;
import org.notchwork.lang.orchestra.Value.Variable;
import org.notchwork.lang.orchestra.parse.Place;
import org.notchwork.lang.orchestra.parse.Syntax;
import org.notchwork.lang.source.Spelling;

/** Collects the instructions, labels and temporaries of one body. */
final class Emitter {
  private final Place place;
  private final List<Instruction> instructions = new ArrayList<>();
  private final Map<String, Integer> labelIds = new HashMap<>();
  private final Map<String, Integer> firstUses = new LinkedHashMap<>();
  private final Set<String> placed = new HashSet<>();
  private int labelCount;
  private int endLabel = -1;
  private int temporaries;

  Emitter(Place place) {
    this.place = place;
  }

  void add(Instruction instruction) {
    instructions.add(instruction);
  }

  void addAll(List<Instruction> taken) {
    instructions.addAll(taken);
  }

  int mark() {
    return instructions.size();
  }

  /** Removes and returns what has been added since a {@link #mark}. */
  List<Instruction> takeFrom(int mark) {
    List<Instruction> tail = instructions.subList(mark, instructions.size());
    List<Instruction> taken = new ArrayList<>(tail);
    tail.clear();
    return taken;
  }

  Variable temporary(Type type) {
    return new Variable("#" + type + temporaries++, type, Variable.Home.LOCAL);
  }

  void assign(int at, Variable target, Value value) {
    add(new Instruction.Assign(at, Passes.of(target.type()), target, value, false));
  }

  /** The value as a variable or constant: a computed one is stored in the pass of its rate. */
  Value stored(int at, Value value) {
    if (value.size() == 1) {
      return value;
    }
    Variable temporary = temporary(value.type());
    assign(at, temporary, value);
    return temporary;
  }

  /** The value in a form that can be read where something of rate {@code rate} is computed. */
  Value operand(int at, Value value, Type rate) {
    return value.type() == Type.INIT && rate != Type.INIT ? stored(at, value) : value;
  }

  void jump(int at, Passes passes, @Nullable Value condition, int label) {
    add(new Instruction.Jump(at, passes, condition, label));
  }

  int newLabel() {
    return labelCount++;
  }

  /** The label after the last instruction. */
  int endLabel() {
    endLabel = endLabel < 0 ? newLabel() : endLabel;
    return endLabel;
  }

  void place(int label) {
    add(new Instruction.Label(label));
  }

  int label(Syntax.Name name) {
    firstUses.putIfAbsent(name.name(), name.at());
    return idOf(name.name());
  }

  /** As in Csound, the first of two labels with one name is the one that counts. */
  void place(Syntax.Label label) {
    if (placed.add(label.name())) {
      place(idOf(label.name()));
    }
  }

  private int idOf(String name) {
    Integer id = labelIds.get(name);
    if (id == null) {
      id = newLabel();
      labelIds.put(name, id);
    }
    return id;
  }

  /**
   * Quirk: in a user-defined opcode, Csound's performance pass ignores a jump to a label that has
   * nothing to perform before it. A loop there runs once per period.
   */
  void dropJumpsToTop() {
    Set<Integer> atTop = new HashSet<>();
    for (Instruction instruction : instructions) {
      if (instruction instanceof Instruction.Label label) {
        atTop.add(label.id());
      } else if (instruction.passes() != Passes.INIT) {
        break;
      }
    }
    for (ListIterator<Instruction> all = instructions.listIterator(); all.hasNext(); ) {
      if (all.next() instanceof Instruction.Jump jump && atTop.contains(jump.label())) {
        if (jump.passes() == Passes.PERFORMANCE) {
          all.remove();
        } else {
          all.set(new Instruction.Jump(jump.at(), Passes.INIT, jump.condition(), jump.label()));
        }
      }
    }
  }

  Body finish(int highestPField, List<Variable> inputs, List<Value> outputs) {
    for (Map.Entry<String, Integer> use : firstUses.entrySet()) {
      String name = use.getKey();
      if (!placed.contains(name)) {
        String suggestion = Spelling.suggestion(name, new TreeSet<>(placed));
        throw place.error(use.getValue(), "there is no label '" + name + "'" + suggestion);
      }
    }
    if (endLabel >= 0) {
      place(endLabel);
    }
    return new Body(instructions, labelCount, highestPField, inputs, outputs);
  }
}
