package org.notchwork.opcode.envelope;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.notchwork.lang.orchestra.Type;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.NumberArray;

/** An opcode without memory whose output may be an array. An i-rate one works in the init pass. */
abstract class Mapping extends Opcode {
  private final Object output;
  private final boolean atInit;

  Mapping(Call call) {
    super(call);
    output = call.output(0);
    atInit = call.outputType(0) == Type.INIT || call.outputType(0) == Type.INIT.array();
  }

  static List<Form> forms(Function<Call, Opcode> factory, String... signatures) {
    List<Form> forms = new ArrayList<>();
    for (String signature : signatures) {
      boolean atInit = signature.startsWith("i");
      forms.add(atInit ? Form.initOnly(signature, factory) : Form.of(signature, factory));
    }
    return forms;
  }

  static int sizeOf(Object input) {
    NumberArray array = (NumberArray) input;
    if (array.dimensions() > 1) {
      throw new Fault("an array must have one dimension, not " + array.dimensions());
    }
    return array.length();
  }

  /** How many elements an array output is to have. */
  abstract int outputSize();

  @Override
  public void init() {
    if (atInit) {
      perform(0, 1);
    } else if (output instanceof NumberArray) {
      outputElements();
    }
  }

  /** The storage of an array output, brought to its size. */
  final double[] outputElements() {
    NumberArray array = (NumberArray) output;
    int size = outputSize();
    if (array.dimensions() != 1 || array.length() != size) {
      array.reshape(size);
    }
    return array.elements();
  }
}
