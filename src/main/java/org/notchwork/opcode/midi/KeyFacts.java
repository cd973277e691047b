package org.notchwork.opcode.midi;

import java.util.function.ToDoubleFunction;
import org.notchwork.toolkit.midi.KeyScale;
import org.notchwork.toolkit.midi.MidiChannel;
import org.notchwork.toolkit.midi.MidiState;
import org.notchwork.toolkit.pitch.TuningTable;
import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.InitStep;
import org.notchwork.unit.Keystroke;
import org.notchwork.unit.Numbers;

/**
 * What the key that started a note tells at init.
 *
 * <p>Quirk: a note from the score sees the last key that played its instance, or else key 0.
 */
final class KeyFacts {
  private KeyFacts() {}

  static Form key(KeyScale scale) {
    return fact("iKey <-", call -> scale.of(stroke(call).key(), call.instance().setup()));
  }

  static Form velocity() {
    return fact(
        "iVelocity <- iLow=0, iHigh=127",
        call -> {
          double low = call.control(0).get();
          return low + stroke(call).velocity() * (call.control(1).get() - low) * Ranges.PER_STEP;
        });
  }

  static Form amplitude() {
    return fact("iAmplitude <- iMost, iTable=0", KeyFacts::amplitude);
  }

  private static double amplitude(Call call) {
    double share = stroke(call).velocity() / 128.0;
    if (call.control(1).get() >= 1) {
      Table curve = call.atInit(Tables.KEY).findOrSilence(call.control(1).get());
      share = curve.points()[(int) (share * curve.length())];
    }
    return share * call.control(0).get();
  }

  static Form tuned() {
    return fact("iHertz <- iTable", KeyFacts::tuned);
  }

  private static double tuned(Call call) {
    double[] scale = call.atInit(Tables.KEY).find(call.control(0).get()).points();
    return TuningTable.hertz(scale, stroke(call).key());
  }

  static Form channel() {
    return fact(
        "iChannel <-", call -> call.instance().note().isKeyed() ? stroke(call).channel() + 1 : 0);
  }

  static Form program() {
    return fact(
        "iProgram <- iChannel=0",
        call -> {
          MidiState state = call.atInit(MidiState.KEY);
          int number = Numbers.round(call.control(0).get());
          MidiChannel channel =
              number > 0
                  ? state.channel(Ranges.channel(number))
                  : state.channelOf(call.instance().note());
          return channel == null ? 0 : channel.program() + 1;
        });
  }

  private static Keystroke stroke(Call call) {
    return call.instance().note().keystroke();
  }

  private static Form fact(String signature, ToDoubleFunction<Call> value) {
    return InitStep.form(signature, call -> call.controlOut(0).set(value.applyAsDouble(call)));
  }
}
