package org.notchwork.render;

import org.jspecify.annotations.Nullable;
import org.notchwork.engine.Input;
import org.notchwork.engine.context.Listener;
import org.notchwork.render.options.Argument;
import org.notchwork.render.options.Options;

/** What -i names: a file or a sound card. */
interface AudioSource extends Input, AutoCloseable {
  /** Null if there is no input, or nothing would read it. */
  static @Nullable AudioSource open(Compiled piece, Listener listener) {
    Argument name = piece.options().input;
    if (name == null || !Options.isDevice(name.text(), "adc")) {
      return InputFile.open(piece, listener);
    }
    return Devices.recordsFromDevice(piece) && !Devices.hasNullDriver(piece.options())
        ? new LiveInput(piece, name)
        : null;
  }

  /** How often input was lost because it was read too late. */
  default int dropOuts() {
    return 0;
  }

  @Override
  void close();
}
