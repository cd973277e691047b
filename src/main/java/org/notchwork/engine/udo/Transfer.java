package org.notchwork.engine.udo;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.notchwork.lang.orchestra.Signature;
import org.notchwork.lang.orchestra.Type;
import org.notchwork.unit.value.AudioArray;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Storage;

/** Copies the arguments that change during performance one way, between a caller and its opcode. */
final class Transfer {
  /** One argument. A chain of them is quicker to walk than a short array. */
  private record Link<T>(T source, T destination, @Nullable Link<T> next) {}

  private @Nullable Link<Control> controls;
  private @Nullable Link<double[]> signals;
  private @Nullable Link<AudioArray> signalArrays;
  private @Nullable Link<Object> others;

  Transfer(Object[] sources, Object[] destinations, List<Signature.Parameter> declared) {
    for (int i = Math.min(sources.length, destinations.length) - 1; i >= 0; i--) {
      Type type = declared.get(i).type();
      if (type == Type.CONTROL) {
        controls = new Link<>((Control) sources[i], (Control) destinations[i], controls);
      } else if (type == Type.AUDIO) {
        signals = new Link<>((double[]) sources[i], (double[]) destinations[i], signals);
      } else if (sources[i] instanceof AudioArray source) {
        signalArrays = new Link<>(source, (AudioArray) destinations[i], signalArrays);
      } else if (type != Type.INIT && type != Type.INIT_ARRAY) {
        others = new Link<>(sources[i], destinations[i], others);
      }
    }
  }

  boolean movesOnlyNumbers() {
    return others == null && signalArrays == null;
  }

  /** Copies all that is not audio. */
  void copyValues() {
    for (Link<Control> link = controls; link != null; link = link.next) {
      link.destination.set(link.source.get());
    }
    for (Link<Object> link = others; link != null; link = link.next) {
      Storage.copy(link.source, link.destination);
    }
  }

  void copyAudio(int from, int to, int frames) {
    for (Link<double[]> link = signals; link != null; link = link.next) {
      if (frames == 1) {
        link.destination[to] = link.source[from];
      } else {
        System.arraycopy(link.source, from, link.destination, to, frames);
      }
    }
    if (signalArrays != null) {
      copyAudioArrays(from, to, frames);
    }
  }

  private void copyAudioArrays(int from, int to, int frames) {
    for (Link<AudioArray> link = signalArrays; link != null; link = link.next) {
      link.destination.reshapeLike(link.source);
      double[][] sources = link.source.elements();
      double[][] destinations = link.destination.elements();
      for (int i = 0; i < link.source.length(); i++) {
        System.arraycopy(sources[i], from, destinations[i], to, frames);
      }
    }
  }
}
