package org.notchwork.engine.udo;

import java.util.ArrayList;
import java.util.List;
import org.notchwork.lang.orchestra.Signature;
import org.notchwork.lang.orchestra.Type;
import org.notchwork.unit.value.AudioArray;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Storage;

/** Copies the arguments that change during performance one way, between a caller and its opcode. */
final class Transfer {
  // Each holds pairs: a source, then its destination.
  private final Control[] controls;
  private final double[][] signals;
  private final Object[] others;

  Transfer(Object[] sources, Object[] destinations, List<Signature.Parameter> declared) {
    List<Object> controlPairs = new ArrayList<>();
    List<Object> signalPairs = new ArrayList<>();
    List<Object> otherPairs = new ArrayList<>();
    for (int i = 0; i < Math.min(sources.length, destinations.length); i++) {
      Type type = declared.get(i).type();
      if (type != Type.INIT && type != Type.INIT_ARRAY) {
        List<Object> pairs =
            type == Type.CONTROL ? controlPairs : type == Type.AUDIO ? signalPairs : otherPairs;
        pairs.add(sources[i]);
        pairs.add(destinations[i]);
      }
    }
    controls = controlPairs.toArray(new Control[0]);
    signals = signalPairs.toArray(new double[0][]);
    others = otherPairs.toArray();
  }

  boolean movesOnlyNumbers() {
    return others.length == 0;
  }

  /** Copies all that is not audio. */
  void copyValues() {
    for (int i = 0; i < controls.length; i += 2) {
      controls[i + 1].set(controls[i].get());
    }
    for (int i = 0; i < others.length; i += 2) {
      if (!(others[i] instanceof AudioArray)) {
        Storage.copy(others[i], others[i + 1]);
      }
    }
  }

  void copyAudio(int sourceOffset, int destinationOffset, int frames) {
    for (int i = 0; i < signals.length; i += 2) {
      if (frames == 1) {
        signals[i + 1][destinationOffset] = signals[i][sourceOffset];
      } else {
        System.arraycopy(signals[i], sourceOffset, signals[i + 1], destinationOffset, frames);
      }
    }
    for (int i = 0; i < others.length; i += 2) {
      if (others[i] instanceof AudioArray source) {
        AudioArray destination = (AudioArray) others[i + 1];
        destination.reshapeLike(source);
        for (int j = 0; j < source.length(); j++) {
          System.arraycopy(
              source.elements()[j],
              sourceOffset,
              destination.elements()[j],
              destinationOffset,
              frames);
        }
      }
    }
  }
}
