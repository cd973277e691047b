package org.notchwork.opcode.bus;

import java.util.Arrays;
import java.util.List;
import org.notchwork.lang.orchestra.Trait;
import org.notchwork.lang.orchestra.Type;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.ArrayValue;

/** clear and chnclear: zero whole blocks, whatever the note's edges. */
final class Clear extends Opcode {
  private final Object[] targets;

  private Clear(Call call, String parameter) {
    super(call);
    call.accept(parameter);
    targets = new Object[call.inputCount()];
    for (int i = 0; i < targets.length; i++) {
      boolean named = call.inputType(i) == Type.STRING;
      targets[i] = named ? new NamedChannel(call, call.text(i), Type.AUDIO, true) : call.input(i);
      if (call.inputType(i) == Type.AUDIO) {
        call.changesInputs();
      }
    }
  }

  static List<Form> variables() {
    return List.of(
        Form.of(call -> new Clear(call, "aArray[]")),
        Form.of(call -> new Clear(call, "kArray[]")),
        Form.of(call -> new Clear(call, "aSignal...")).with(Trait.ZEROES_ITS_INPUTS));
  }

  static Form channels() {
    return Form.of(call -> new Clear(call, "SName...")).with(Trait.REACHES_INTO_OTHERS);
  }

  @Override
  public void perform(int from, int to) {
    for (Object target : targets) {
      if (target instanceof ArrayValue array) {
        array.clear();
      } else {
        Object signal = target instanceof NamedChannel channel ? channel.storage() : target;
        Arrays.fill((double[]) signal, 0, instance.ksmps(), 0);
      }
    }
  }
}
