package org.notchwork.render.frontend;

import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;
import org.notchwork.lang.orchestra.Instruction;
import org.notchwork.lang.orchestra.Program;
import org.notchwork.lang.orchestra.Trait;
import org.notchwork.lang.orchestra.Type;
import org.notchwork.lang.orchestra.Value;
import org.notchwork.unit.Numbers;

/** Which channels a program reads, as far as its text shows. */
public final class ChannelUses {
  private final Set<String> read = new TreeSet<>();
  private final Set<String> readAsText = new HashSet<>();
  private final Set<String> strings = new HashSet<>();
  private boolean computesNames;

  public ChannelUses(Program program) {
    for (Instruction.Invoke call : program.calls()) {
      for (Value input : call.inputs()) {
        if (input instanceof Value.Literal literal) {
          strings.add(literal.value());
        }
      }
      if (call.opcode().has(Trait.READS_CHANNEL, call.inputs())) {
        note(call);
      }
    }
  }

  private void note(Instruction.Invoke reader) {
    Value name = reader.inputs().get(0);
    if (name instanceof Value.Literal literal) {
      read.add(literal.value());
      if (reader.outputs().get(0).type() == Type.STRING) {
        readAsText.add(literal.value());
      }
    } else if (name instanceof Value.Constant number) {
      read.add(Integer.toString(Numbers.round(number.value())));
    } else {
      computesNames = true;
    }
  }

  /** The names that are written where they are read. */
  Set<String> names() {
    return read;
  }

  public boolean mayRead(String name) {
    return computesNames || read.contains(name);
  }

  boolean readsText(String name) {
    return readAsText.contains(name);
  }

  boolean readsOnlyNumbers(String name) {
    return read.contains(name) && !readAsText.contains(name);
  }

  /** Whether any opcode is given this very string. */
  boolean mentions(String name) {
    return strings.contains(name);
  }
}
