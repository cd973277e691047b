package org.notchwork.opcode.oscillator;

import java.util.List;
import java.util.function.Function;
import org.notchwork.engine.Call;
import org.notchwork.engine.Form;
import org.notchwork.engine.Numbers;
import org.notchwork.engine.Opcode;
import org.notchwork.engine.value.Control;
import org.notchwork.engine.value.Signal;
import org.notchwork.opcode.AnyRate;
import org.notchwork.opcode.gen.Table;
import org.notchwork.opcode.gen.Tables;

/** poscil and poscil3: a table of any length, with a position in double precision. */
final class PreciseOscillator extends AnyRate {
  private final Tables tables;
  private final Signal amplitude;
  private final Signal frequency;
  private final Control number;
  private final Control startPhase;
  private final boolean cubic;
  private Table table = Table.NONE;
  private double length;
  private double position;

  // The step is frequency · first · second. Csound groups it one way or the other.
  private double first;
  private double second;

  private PreciseOscillator(Call call, boolean cubic) {
    super(call);
    this.cubic = cubic;
    tables = call.readOnly(Tables.KEY);
    amplitude = call.signal(0);
    frequency = call.signal(1);
    number = call.control(2);
    startPhase = call.control(3);
  }

  static List<Form> forms(boolean cubic) {
    Function<Call, Opcode> factory = call -> new PreciseOscillator(call, cubic);
    return List.of(
        Form.of("aOut <- xAmplitude, xFrequency, iTable=-1, iPhase=0", factory),
        Form.of("kOut <- kAmplitude, kFrequency, iTable=-1, iPhase=0", factory));
  }

  @Override
  protected void start() {
    table = tables.find(number.get());
    length = table.length();
    boolean grouped = isAudio() && !cubic;
    first = grouped ? length * (1 / rate()) : length;
    second = grouped ? 1 : 1 / rate();
    position = Numbers.wrap(startPhase.get() >= 0 ? startPhase.get() * length : position, length);
  }

  @Override
  protected double at(int sample) {
    double here = position;
    int index = (int) here;
    double value =
        cubic
            ? table.ready().cubic(index, here - index)
            : table.ready().linear(index, here - index);
    position = Numbers.wrap(here + frequency.at(sample) * first * second, length);
    return amplitude.at(sample) * value;
  }
}
