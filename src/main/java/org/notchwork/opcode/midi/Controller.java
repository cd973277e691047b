package org.notchwork.opcode.midi;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.notchwork.format.midifile.Message;
import org.notchwork.lang.orchestra.Type;
import org.notchwork.toolkit.midi.MidiChannel;
import org.notchwork.toolkit.midi.MidiState;
import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/**
 * ctrl7, ctrl14 and ctrl21, and midic7, midic14 and midic21 for the note's own channel: one to
 * three controllers as the digits of a share from 0 to 1, which a table may reshape, between two
 * bounds.
 *
 * <p>In a note that no key started, the midic opcodes leave their output as it was.
 */
final class Controller extends Opcode {
  private final MidiState state = call.reads(MidiState.KEY);
  private final Tables tables = call.reads(Tables.KEY);
  private final Control out;
  private final @Nullable Control channelNumber;
  private final Control[] controllers;
  private final Control least;
  private final Control most;
  private final Control tableNumber;
  private final boolean atInit;
  private final int[] numbers;
  private final double perStep;
  private @Nullable MidiChannel named;
  private @Nullable Table curve;

  Controller(Call call, Control out, int digits, boolean namesChannel) {
    super(call);
    this.out = out;
    atInit = call.outputType(0) == Type.INIT;
    channelNumber = namesChannel ? call.control("iChannel") : null;
    controllers = call.controls(digitNames(digits));
    least = call.control(atInit ? "iLeast" : "kLeast");
    most = call.control(atInit ? "iMost" : "kMost");
    tableNumber = call.control("iTable=0");
    numbers = new int[digits];
    perStep = 1.0 / ((1 << 7 * digits) - 1);
  }

  static List<Form> forms(int digits, boolean namesChannel) {
    return Form.atRates(
        "ik", call -> new Controller(call, call.controlOut("#Value"), digits, namesChannel));
  }

  static String digitNames(int digits) {
    return digits == 1 ? "iController" : digits == 2 ? "iCoarse, iFine" : "iCoarse, iFine, iFinest";
  }

  @Override
  public void init() {
    if (atInit && channelNumber == null && !instance.note().isKeyed()) {
      return;
    }
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = Ranges.controller(controllers[i]);
    }
    named = channelNumber == null ? null : state.channel(Ranges.channel(channelNumber.get()));
    curve = tableNumber.get() > 0 ? findCurve(tableNumber.get()) : null;
    if (atInit) {
      perform(0, 0);
    }
  }

  private @Nullable Table findCurve(double number) {
    Table table = atInit ? tables.findOrSilence(number) : tables.lookUp(number);
    if (table == null) {
      instance.warn(Tables.missing(number) + ", so the value is not reshaped");
    }
    return table;
  }

  @Override
  public void perform(int from, int to) {
    MidiChannel channel = channelNumber == null ? state.channelOf(instance.note()) : named;
    if (channel == null) {
      return;
    }
    double steps = 0;
    for (int number : numbers) {
      steps = steps * Message.VALUES + channel.controller(number);
    }
    double share = curve == null ? steps * perStep : reshape(curve, steps * perStep);
    out.set(share * (most.get() - least.get()) + least.get());
  }

  /** One controller picks a point; more go between the points. */
  private double reshape(Table table, double share) {
    double position = Math.max(0, Math.min(1, share)) * (table.length() - 1);
    int index = (int) position;
    double[] points = table.points();
    return numbers.length == 1
        ? points[index]
        : points[index] + (points[index + 1] - points[index]) * (position - index);
  }
}
