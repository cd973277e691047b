package org.notchwork;

import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.notchwork.lang.orchestra.Signature;
import org.notchwork.lang.orchestra.Trait;
import org.notchwork.lang.orchestra.Type;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.Opcode;

/** Runs a host's opcode as one of the engine's. */
final class HostedCall extends Opcode {
  private final HostOpcode opcode;
  private final Arguments arguments;
  private final boolean initOnly;

  private HostedCall(Call call, HostOpcode opcode, boolean initOnly) {
    super(call);
    this.opcode = opcode;
    this.initOnly = initOnly;
    arguments = new Arguments(call);
    call.environment(); // The host's code may share state, so its notes are not run in parallel.
  }

  static Form form(String text, Supplier<? extends HostOpcode> factory) {
    Signature signature = Signature.parse(text);
    boolean plain =
        Stream.concat(signature.outputs().stream(), signature.inputs().stream())
            .noneMatch(
                each ->
                    each.type() == null
                        || each.type() == Type.SPECTRUM
                        || each.array()
                        || each.repeats());
    if (!plain || signature.outputs().stream().anyMatch(output -> output.type() == Type.STRING)) {
      throw new IllegalArgumentException(
          "a host opcode's outputs are i, k or a, and its inputs those or S, unlike '"
              + text
              + "'");
    }
    boolean initOnly =
        !signature.outputs().isEmpty()
            && signature.outputs().stream().allMatch(output -> output.type() == Type.INIT);
    Function<Call, Opcode> create = call -> new HostedCall(call, factory.get(), initOnly);
    return (initOnly ? Form.initOnly(text, create) : Form.of(text, create)).with(Trait.CALLS_HOST);
  }

  @Override
  public void init() {
    try {
      opcode.init(arguments);
    } catch (RuntimeException e) {
      throw new Fault(e.toString());
    }
    if (initOnly) {
      perform(0, 0);
    }
  }

  @Override
  public void perform(int from, int to) {
    arguments.from = from;
    arguments.to = to;
    try {
      opcode.perform(arguments);
    } catch (RuntimeException e) {
      throw new Fault(e.toString());
    }
  }
}
