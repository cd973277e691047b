package org.notchwork.opcode.space;

import org.jspecify.annotations.Nullable;
import org.notchwork.unit.Call;
import org.notchwork.unit.value.AudioArray;

/** Some channels of a call, whether they are written as a list or as one array. */
final class Bundle {
  private final double[][] listed;
  private final @Nullable AudioArray array;

  private Bundle(double[][] listed, @Nullable AudioArray array) {
    this.listed = listed;
    this.array = array;
  }

  /** Takes the next outputs. */
  static Bundle outputsOf(Call call, String parameters) {
    return parameters.endsWith("[]")
        ? new Bundle(new double[0][], (AudioArray) call.output(parameters))
        : new Bundle(call.audioOuts(parameters), null);
  }

  static Bundle inputsOf(Call call, String parameters) {
    return parameters.endsWith("[]")
        ? new Bundle(new double[0][], (AudioArray) call.input(parameters))
        : new Bundle(call.audios(parameters), null);
  }

  /** Gives an array a length. A list keeps its own. */
  void resize(int length) {
    if (array != null) {
      array.resize(length);
    }
  }

  int count() {
    return array == null ? listed.length : array.rows();
  }

  double[] channel(int index) {
    return (array == null ? listed : array.elements())[index];
  }

  /** Writes one channel as a multiple of a signal. */
  void scale(int index, double[] signal, double gain, int from, int to) {
    double[] out = channel(index);
    for (int i = from; i < to; i++) {
      out[i] = signal[i] * gain;
    }
  }
}
