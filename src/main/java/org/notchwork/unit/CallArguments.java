package org.notchwork.unit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.notchwork.lang.orchestra.Signature;
import org.notchwork.lang.orchestra.Type;
import org.notchwork.lang.orchestra.Value;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;
import org.notchwork.unit.value.Storage;

/** One side of a call, its outputs or its inputs, from which an opcode takes them in turn. */
public final class CallArguments {
  private final List<Value> values;
  private Object[] storage;
  private @Nullable Signal[] signals;
  private int taken;

  /** What has been declared so far, if the call is only there to learn a signature from. */
  private final @Nullable List<Signature.Parameter> declared;

  private final char rate;

  CallArguments(List<? extends Value> values, Object[] storage) {
    this.values = List.copyOf(values);
    this.storage = storage;
    signals = new Signal[storage.length];
    declared = null;
    rate = 0;
  }

  /** Makes up an argument for each one that is taken, for a form of some rate. */
  CallArguments(char rate) {
    values = new ArrayList<>();
    storage = new Object[0];
    signals = new Signal[0];
    declared = new ArrayList<>();
    this.rate = rate;
  }

  public int count() {
    return storage.length;
  }

  public Value value(int index) {
    return values.get(index);
  }

  public Object storage(int index) {
    return storage[index];
  }

  /** The view that the opcode has of an argument, if it has taken it as a signal. */
  public @Nullable Signal signalIfTaken(int index) {
    return signals[index];
  }

  /** Has its signals stand for their variables again. */
  public void detachSignals() {
    for (Signal signal : signals) {
      if (signal != null) {
        signal.attach(null);
      }
    }
  }

  Signal signal(int index) {
    Signal signal = signals[index];
    if (signal == null) {
      signal =
          storage[index] instanceof double[] block
              ? new Signal(block)
              : new Signal((Control) storage[index]);
      signals[index] = signal;
    }
    return signal;
  }

  Signal[] signals(String parameters) {
    int first = take(parameters);
    Signal[] views = new Signal[taken - first];
    for (int i = 0; i < views.length; i++) {
      views[i] = signal(first + i);
    }
    return views;
  }

  /** The number that have been taken, which is the index of the next. */
  int taken() {
    return taken;
  }

  /** Takes the arguments of some parameters, and returns the index of the first. */
  int take(String parameters) {
    int first = taken;
    if (declared != null) {
      for (String parameter : parameters.split(",")) {
        declare(declared, parameter.strip());
      }
    }
    if (declared != null || parameters.endsWith("...")) {
      taken = storage.length;
    } else {
      for (int comma = 0; comma >= 0; comma = parameters.indexOf(',', comma + 1)) {
        taken++;
      }
    }
    return first;
  }

  <T> T[] range(int from, int to, Class<T[]> type) {
    return Arrays.copyOfRange(storage, from, to, type);
  }

  private void declare(List<Signature.Parameter> parameters, String text) {
    char letter = text.charAt(0);
    if (letter == '#' || letter == '~') {
      letter = letter == '~' && rate == 'a' ? 'x' : rate;
    } else if (letter == '?') {
      letter = rate == 'i' ? 'i' : 'k';
    }
    Signature.Parameter parameter = Signature.Parameter.parse(letter + text.substring(1));
    parameters.add(parameter);
    if (!parameter.repeats()) {
      Type named = parameter.type();
      Type type = named != null ? named : parameter.array() ? Type.CONTROL_ARRAY : Type.CONTROL;
      values.add(new Value.Variable(parameter.name(), type, Value.Variable.Home.LOCAL));
      storage = Arrays.copyOf(storage, values.size());
      signals = Arrays.copyOf(signals, values.size());
      storage[storage.length - 1] = Storage.of(type, 1);
    }
  }

  List<Signature.Parameter> declared() {
    return declared == null ? List.of() : List.copyOf(declared);
  }
}
