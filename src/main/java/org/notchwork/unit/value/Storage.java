package org.notchwork.unit.value;

import org.notchwork.lang.orchestra.Type;

/** Works on the storage of a variable of any type. */
public final class Storage {
  private Storage() {}

  public static Object of(Type type, int ksmps) {
    return switch (type) {
      case INIT, CONTROL -> new Control(0);
      case AUDIO -> new double[ksmps];
      case STRING -> new Text("");
      case SPECTRUM -> new Spectrum();
      case INIT_ARRAY, CONTROL_ARRAY -> new NumberArray();
      case AUDIO_ARRAY -> new AudioArray(ksmps);
      case STRING_ARRAY -> new TextArray();
    };
  }

  /** Copies between two of the same class. */
  public static void copy(Object source, Object destination) {
    if (source instanceof Control control) {
      ((Control) destination).set(control.get());
    } else if (source instanceof double[] signal) {
      System.arraycopy(signal, 0, destination, 0, signal.length);
    } else if (source instanceof Text text) {
      ((Text) destination).set(text.get());
    } else if (source instanceof Spectrum spectrum) {
      ((Spectrum) destination).copyFrom(spectrum);
    } else {
      ((ArrayValue) destination).copyFrom((ArrayValue) source);
    }
  }
}
