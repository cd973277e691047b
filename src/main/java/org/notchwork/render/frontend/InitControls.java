package org.notchwork.render.frontend;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.notchwork.lang.orchestra.Instruction;
import org.notchwork.lang.orchestra.Program;
import org.notchwork.lang.orchestra.Trait;
import org.notchwork.lang.orchestra.Type;
import org.notchwork.lang.orchestra.Value;

/**
 * Finds the controls that a sounding note cannot follow smoothly, as far as a program's text shows.
 */
final class InitControls {
  private InitControls() {}

  /**
   * The channels that are read only at init, and the channels and variables that set off a reinit.
   */
  static Set<String> of(Program program) {
    Set<String> found = new HashSet<>();
    Set<String> readWhilePlaying = new HashSet<>();
    Map<Value, String> channelByVariable = new HashMap<>();
    for (Instruction.Invoke call : program.calls()) {
      if (call.opcode().has(Trait.READS_CHANNEL, call.inputs())
          && call.inputs().get(0) instanceof Value.Literal channel) {
        (call.outputs().get(0).type() == Type.INIT ? found : readWhilePlaying).add(channel.value());
        channelByVariable.put(call.outputs().get(0), channel.value());
      }
    }
    found.removeAll(readWhilePlaying);
    Stream.concat(
            program.instruments().stream().map(it -> it.body()),
            program.declared().opcodes().stream().map(it -> it.body()))
        .map(body -> body.instructions())
        .filter(steps -> steps.stream().anyMatch(Instruction.Reinit.class::isInstance))
        .flatMap(List::stream)
        .forEach(
            step -> {
              if (step instanceof Instruction.Invoke call && call.name().startsWith("changed")) {
                for (Value input : call.inputs()) {
                  if (input instanceof Value.Variable variable) {
                    found.add(channelByVariable.getOrDefault(variable, variable.name()));
                  }
                }
              }
            });
    return found;
  }
}
