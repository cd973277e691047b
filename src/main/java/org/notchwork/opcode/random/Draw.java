package org.notchwork.opcode.random;

import java.util.ArrayList;
import java.util.List;
import org.notchwork.lang.orchestra.Type;
import org.notchwork.toolkit.random.RandomSources;
import org.notchwork.unit.AnyRate;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.value.Signal;

/** The opcodes that draw each value afresh from a shared generator. */
final class Draw extends AnyRate {
  enum Kind {
    RANGE,
    FRACTION,
    SIGNED_FRACTION,
    UNIFORM,
    LINEAR,
    TRIANGULAR,
    BELL,
    NORMAL,
    EXPONENTIAL,
    TWO_SIDED_EXPONENTIAL,
    CAUCHY,
    POISSON,
    WEIBULL,
    BETA
  }

  private final RandomSources sources = call.writes(RandomSources.KEY);
  private final Signal[] inputs;
  private final Kind kind;
  private double spare = Double.NaN;

  private Draw(Call call, String parameters, Kind kind) {
    super(call);
    this.kind = kind;
    inputs = call.signals(parameters);
  }

  /** The inputs are i-rate in the i-rate form, and otherwise k-rate. */
  static List<Form> forms(String rates, String names, Kind kind) {
    List<Form> forms = new ArrayList<>();
    for (char rate : rates.toCharArray()) {
      String letter = rate == 'i' ? "i" : "k";
      String inputs = letter + names.replace(", ", ", " + letter);
      forms.add(Form.atRate(rate, call -> new Draw(call, inputs, kind)));
    }
    return forms;
  }

  /** A parameter that is i-rate if the call's output is, and otherwise k-rate. */
  static String slow(Call call, String name) {
    return (call.outputType(0) == Type.INIT ? "i" : "k") + name;
  }

  /** These take a k-rate scale even at init. */
  static List<Form> ofAnyScale(Kind kind) {
    return ofAnyRate("kScale", kind);
  }

  static List<Form> ofAnyRate(String inputs, Kind kind) {
    return Form.atRates("ika", call -> new Draw(call, inputs, kind));
  }

  /** Quirk: betarand also draws for the samples before a late start. */
  @Override
  protected void fill(double[] out, int from, int to) {
    super.fill(out, kind == Kind.BETA && isAudio() ? from - lateBy(from) : from, to);
  }

  @Override
  protected double at(int sample) {
    double first = inputs[0].at(sample);
    return switch (kind) {
      case RANGE -> sources.unipolar(inputs[1].at(sample) - first) + first;
      case FRACTION -> first * sources.nextFraction();
      case SIGNED_FRACTION -> first * (2 * sources.nextFraction() - 1);
      case UNIFORM -> sources.distributions().uniform(first);
      case LINEAR -> sources.distributions().linear(first);
      case TRIANGULAR -> sources.distributions().triangular(first);
      case BELL -> sources.distributions().bell(first);
      case NORMAL -> inputs[1].at(sample) * normal() + first;
      case EXPONENTIAL -> sources.distributions().exponential(first);
      case TWO_SIDED_EXPONENTIAL -> sources.distributions().twoSidedExponential(first);
      case CAUCHY -> sources.distributions().cauchy(first);
      case POISSON -> sources.distributions().poisson(first);
      case WEIBULL -> sources.distributions().weibull(first, inputs[1].at(sample));
      case BETA -> sources.distributions().beta(first, inputs[1].at(sample), inputs[2].at(sample));
    };
  }

  /** Box and Muller's method gives two at a time. */
  private double normal() {
    double value = spare;
    spare = Double.NaN;
    if (Double.isNaN(value)) {
      double radius = Math.sqrt(-2 * Math.log(sources.distributions().uniform(1)));
      double angle = 2 * Math.PI * sources.distributions().uniform(1);
      value = radius * Math.cos(angle);
      spare = radius * Math.sin(angle);
    }
    return value;
  }
}
