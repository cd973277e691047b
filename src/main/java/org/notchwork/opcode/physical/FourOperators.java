package org.notchwork.opcode.physical;

import java.util.Arrays;
import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Call;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/**
 * A voice of four {@link Operator}s with a vibrato, after Perry Cook's imitations of the TX81Z.
 * Subclasses wire them up. In their equations, op(m) is an operator whose phase is m cycles ahead,
 * and A, in each operator, is the amplitude as a share of 0dbfs.
 *
 * <p>The fourth modulates itself, by fb = feedback·(x[n−1] − x[n−3]) of its own output x. Quirk: no
 * envelope is ever released, and the vibrato goes on from where the instance's last note left it.
 */
abstract class FourOperators extends Opcode {

  /** The operators' settings, with the fourth one's feedback and the gain of the whole. */
  record Patch(double feedback, double gain, Operator.Setting... operators) {}

  final Operator one = new Operator();
  final Operator two = new Operator();
  final Operator three = new Operator();
  final Operator four = new Operator();
  final Operator[] operators = {one, two, three, four};
  final Wave vibrato = new Wave();
  final double sampleTime = 1 / instance.sampleRate();
  final double[] out = call.audioOut("aOut");
  private final Control amplitude = call.control("kAmplitude");
  final Control frequency = call.control("kFrequency");
  final Control first;
  final Control second;
  final Control vibratoDepth;

  private final Patch patch;

  private final Control vibratoRate;
  private final Control[] numbers = new Control[operators.length];
  private final Control vibratoNumber;
  private final Tables tables = call.reads(Tables.KEY);
  private double fedLast;
  private double fedBefore;
  private double fedBack;

  /** Takes the names of the two controls, and whether the tables may be left out for a sine. */
  FourOperators(
      Call call, Patch patch, String firstName, String secondName, boolean sineByDefault) {
    super(call);
    this.patch = patch;
    first = call.control(firstName);
    second = call.control(secondName);
    vibratoDepth = call.control("kVibratoDepth");
    vibratoRate = call.control("kVibratoRate");
    String fallback = sineByDefault ? "=-1" : "";
    Arrays.setAll(numbers, k -> call.control("iTable" + (k + 1) + fallback));
    vibratoNumber = call.control("iVibrato" + fallback);
  }

  /** Writes the samples, each multiplied by the gain. */
  abstract void play(int from, int to, double gain);

  /** What the decay times are multiplied by. */
  double stretch() {
    return 1;
  }

  /** What A is multiplied by in each operator. */
  double drive() {
    return 1;
  }

  @Override
  public void init() {
    vibrato.use(tables.find(vibratoNumber.get()));
    for (int k = 0; k < operators.length; k++) {
      Table table = tables.find(numbers[k].get());
      operators[k].start(table, patch.operators[k], stretch(), instance.sampleRate());
    }
    fedLast = 0;
    fedBefore = 0;
    fedBack = 0;
  }

  @Override
  public final void perform(int from, int to) {
    vibrato.beginBlock();
    vibrato.setFrequency(vibratoRate.get(), sampleTime);
    for (Operator operator : operators) {
      operator.beginBlock(loudness() * drive());
    }
    play(from, to, patch.gain * instance.setup().fullScale());
  }

  /** A. */
  final double loudness() {
    return amplitude.get() * (1 / instance.setup().fullScale());
  }

  /** For a frequency in cycles a sample. */
  final void tune(double cycles) {
    one.setCycles(cycles);
    two.setCycles(cycles);
    three.setCycles(cycles);
    four.setCycles(cycles);
  }

  final double fb() {
    return fedBack;
  }

  /** Takes the fourth operator's output into the feedback, and passes it on. */
  final double feed(double x) {
    double fed = patch.feedback * x;
    fedBack = fed - fedBefore;
    fedBefore = fedLast;
    fedLast = fed;
    return x;
  }
}
