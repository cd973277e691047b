package org.notchwork.engine.plan;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.notchwork.engine.instance.Usage;
import org.notchwork.lang.orchestra.Instruction;
import org.notchwork.lang.orchestra.Instruction.Assign;
import org.notchwork.lang.orchestra.Instruction.Invoke;
import org.notchwork.lang.orchestra.Instruction.Jump;
import org.notchwork.lang.orchestra.Value;
import org.notchwork.lang.orchestra.Value.Variable;

/** What one instruction, or a run of them, reads and writes in a period. */
public final class Effects {
  /** The variables whose earlier values matter, with those that it may leave as they are. */
  final Set<Variable> read = new LinkedHashSet<>();

  final Set<Variable> written = new LinkedHashSet<>();
  final Usage usage = new Usage();

  /** Whether it touches something shared, other than by reading tables and global constants. */
  boolean shares;

  /** Whether it touches the output or a global signal, which are passed from note to note. */
  boolean isInMix;

  /** Whether it shares an object with other calls of its note. */
  boolean isLinked;

  /** See {@link Trait#MAY_FAIL}. */
  boolean mayFail;

  boolean reachesIntoOthers;

  /** Takes in what follows it. */
  void then(Effects next) {
    for (Variable variable : next.read) {
      if (!written.contains(variable)) {
        read.add(variable);
      }
    }
    written.addAll(next.written);
    addSharing(next);
  }

  /** Takes in all but another's variables. */
  void addSharing(Effects other) {
    usage.add(other.usage);
    shares |= other.shares;
    isInMix |= other.isInMix;
    isLinked |= other.isLinked;
    mayFail |= other.mayFail;
  }

  /** Makes it one that leads, in step with the other notes, because it may end its own. */
  void mayEndNote() {
    shares = true;
    usage.read(Usage.ENGINE_THREAD);
    usage.write(Usage.NOTES);
  }

  /** Every variable that an instruction reads or writes. */
  public static List<Variable> variablesOf(Instruction instruction) {
    List<Variable> found = new ArrayList<>();
    if (instruction instanceof Assign assign) {
      found.add(assign.target());
      collect(assign.value(), found);
    } else if (instruction instanceof Jump jump) {
      collect(jump.condition(), found);
    } else if (instruction instanceof Invoke invoke) {
      found.addAll(invoke.outputs());
      for (Value input : invoke.inputs()) {
        collect(input, found);
      }
    }
    return found;
  }

  static List<Variable> variablesOf(@Nullable Value value) {
    List<Variable> found = new ArrayList<>();
    collect(value, found);
    return found;
  }

  private static void collect(@Nullable Value value, List<Variable> found) {
    if (value instanceof Variable variable) {
      found.add(variable);
    } else if (value instanceof Value.Binary binary) {
      collect(binary.left(), found);
      collect(binary.right(), found);
    } else if (value instanceof Value.Apply apply) {
      collect(apply.argument(), found);
    }
  }
}
