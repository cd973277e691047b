package org.notchwork.opcode.midi;

import org.notchwork.format.midifile.Message;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Control;

/** Checks of the numbers that name MIDI channels and controllers. */
final class Ranges {
  static final double PER_STEP = 1.0 / 127;

  private Ranges() {}

  /** From a channel's number, which counts from 1, to its index. */
  static int channel(double number) {
    if (!(number >= 1 && number < Message.CHANNELS + 1)) {
      throw new Fault("a MIDI channel is from 1 to 16, not " + Numbers.truncate(number));
    }
    return (int) number - 1;
  }

  static int controller(Control number) {
    int whole = Numbers.truncate(number.get());
    if (whole < 0 || whole >= Message.VALUES) {
      throw new Fault("a MIDI controller or key is from 0 to 127, not " + whole);
    }
    return whole;
  }
}
