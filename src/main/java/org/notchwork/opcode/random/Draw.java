package org.notchwork.opcode.random;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.notchwork.toolkit.random.RandomSources;
import org.notchwork.unit.AnyRate;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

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

  private final RandomSources sources;
  private final Control[] inputs;
  private final Kind kind;
  private double spare = Double.NaN;

  private Draw(Call call, Kind kind) {
    super(call);
    this.kind = kind;
    sources = call.writes(RandomSources.KEY);
    inputs = call.controls(0);
  }

  static List<Form> forms(String rates, String names, Kind kind) {
    List<Form> forms = new ArrayList<>();
    for (char rate : rates.toCharArray()) {
      String type = rate == 'i' ? "i" : "k";
      forms.add(form(rate + "Out <- " + type + names.replace(", ", ", " + type), kind));
    }
    return forms;
  }

  /** These take a k-rate scale even at init. */
  static List<Form> ofAnyScale(Kind kind) {
    return ofAnyRate("kScale", kind);
  }

  static List<Form> ofAnyRate(String inputs, Kind kind) {
    return List.of(
        form("iOut <- " + inputs, kind),
        form("kOut <- " + inputs, kind),
        form("aOut <- " + inputs, kind));
  }

  private static Form form(String signature, Kind kind) {
    Function<Call, Opcode> factory = call -> new Draw(call, kind);
    return signature.startsWith("i")
        ? Form.initOnly(signature, factory)
        : Form.of(signature, factory);
  }

  @Override
  protected double at(int sample) {
    double first = inputs[0].get();
    return switch (kind) {
      case RANGE -> sources.unipolar() * (inputs[1].get() - first) + first;
      case FRACTION -> first * sources.nextFraction();
      case SIGNED_FRACTION -> first * (2 * sources.nextFraction() - 1);
      case UNIFORM -> sources.distributions().uniform(first);
      case LINEAR -> sources.distributions().linear(first);
      case TRIANGULAR -> sources.distributions().triangular(first);
      case BELL -> sources.distributions().bell(first);
      case NORMAL -> inputs[1].get() * normal() + first;
      case EXPONENTIAL -> sources.distributions().exponential(first);
      case TWO_SIDED_EXPONENTIAL -> sources.distributions().twoSidedExponential(first);
      case CAUCHY -> sources.distributions().cauchy(first);
      case POISSON -> sources.distributions().poisson(first);
      case WEIBULL -> sources.distributions().weibull(first, inputs[1].get());
      case BETA -> sources.distributions().beta(first, inputs[1].get(), inputs[2].get());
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
