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

  private Clear(Call call) {
    super(call);
    targets = new Object[call.inputCount()];
    for (int i = 0; i < targets.length; i++) {
      boolean named = call.inputType(i) == Type.STRING;
      targets[i] = named ? new NamedChannel(call, i, Type.AUDIO) : call.input(i);
    }
  }

  static List<Form> variables() {
    return List.of(
        Form.of("aArray[]", Clear::new),
        Form.of("kArray[]", Clear::new),
        Form.of("aSignal...", Clear::new).with(Trait.ZEROES_ITS_INPUTS));
  }

  static Form channels() {
    return Form.of("SName...", Clear::new);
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
