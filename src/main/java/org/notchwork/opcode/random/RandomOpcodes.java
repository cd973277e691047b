package org.notchwork.opcode.random;

import static org.notchwork.unit.Row.row;

import org.jspecify.annotations.Nullable;
import org.notchwork.lang.orchestra.Passes;
import org.notchwork.toolkit.random.RandomSources;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.InitStep;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Row;
import org.notchwork.unit.Step;

/** The table of the random family. */
public final class RandomOpcodes {
  private RandomOpcodes() {}

  public static @Nullable Row find(String name) {
    return switch (name) {
      case "seed" ->
          row("Seeds the shared random generators", InitStep.form("iSeed", RandomOpcodes::seed));
      case "getseed" ->
          row(
              "Gives a seed from the state of the shared generators",
              Step.atRates("ik", Passes.BOTH, PresentSeed::new));
      case "rndseed" ->
          row(
              "Seeds rnd and birnd with a fraction",
              InitStep.form("iSeed", RandomOpcodes::seedFraction));
      case "rand" ->
          row("White noise from a generator of its own", Form.atRates("ak", WhiteNoise::new));
      case "randh" ->
          row(
              "Random steps at a rate, from a generator of its own",
              Form.atRates("ak", call -> new SeededSteps(call, false)));
      case "randi" ->
          row(
              "Random lines at a rate, from a generator of its own",
              Form.atRates("ak", call -> new SeededSteps(call, true)));
      case "random" ->
          row(
              "A random number between two bounds",
              Draw.forms("ika", "Least, Most", Draw.Kind.RANGE));
      case "randomh" ->
          row(
              "Random steps between two bounds",
              Form.atRates("ak", call -> new RangeSteps(call, false)));
      case "randomi" ->
          row(
              "Random lines between two bounds",
              Form.atRates("ak", call -> new RangeSteps(call, true)));
      case "gaussi" ->
          row(
              "Random lines between values with a bell-shaped density",
              Form.atRates("ika", call -> new DistributedLines(call, true)));
      case "exprandi" ->
          row(
              "Random lines between values with an exponential density",
              Form.atRates("ika", call -> new DistributedLines(call, false)));
      case "trandom" -> row("A random number between two bounds, on a trigger", TriggeredDraw::new);
      case "rnd" ->
          row("A random number from 0 to a bound", Draw.forms("ik", "Range", Draw.Kind.FRACTION));
      case "birnd" ->
          row(
              "A random number on either side of 0",
              Draw.forms("ik", "Range", Draw.Kind.SIGNED_FRACTION));
      case "rnd31" ->
          row("Bipolar noise with a choice of distribution", Form.atRates("ika", ShapedNoise::new));
      case "unirand" -> row("Uniformly distributed noise", Draw.ofAnyScale(Draw.Kind.UNIFORM));
      case "linrand" ->
          row("Noise whose density falls in a line", Draw.ofAnyScale(Draw.Kind.LINEAR));
      case "trirand" ->
          row("Noise with a triangular density", Draw.ofAnyScale(Draw.Kind.TRIANGULAR));
      case "exprand" ->
          row(
              "Noise whose density falls exponentially",
              Draw.ofAnyRate("kMean", Draw.Kind.EXPONENTIAL));
      case "bexprnd" ->
          row(
              "Noise whose density falls exponentially on both sides of 0",
              Draw.ofAnyScale(Draw.Kind.TWO_SIDED_EXPONENTIAL));
      case "cauchy" ->
          row("Noise with Cauchy's long-tailed density", Draw.ofAnyScale(Draw.Kind.CAUCHY));
      case "poisson" ->
          row(
              "Random counts with Poisson's distribution",
              Draw.ofAnyRate("kMean", Draw.Kind.POISSON));
      case "weibull" ->
          row("Noise with Weibull's density", Draw.ofAnyRate("kScale, kShape", Draw.Kind.WEIBULL));
      case "betarand" ->
          row("Noise with a beta density", Draw.ofAnyRate("kScale, kAlpha, kBeta", Draw.Kind.BETA));
      case "duserrnd" ->
          row("A point of a table, picked at random", Form.atRates("ika", TableDraw::new));
      case "gauss" ->
          row("Noise with a bell-shaped density", Draw.ofAnyScale(Draw.Kind.BELL))
              .and(Draw.forms("ika", "Mean, Deviation", Draw.Kind.NORMAL));
      case "noise" -> row("White noise through a one-pole filter", SmoothedNoise::new);
      case "pinkish" -> row("Pink noise, or a filter that makes white noise pink", Pinkish::new);
      case "pinker" -> row("Pink noise from a fixed generator", Pinker::new);
      case "fractalnoise" -> row("Noise whose spectrum falls at any slope", FractalNoise::new);
      case "dust" ->
          row("Random positive impulses", Form.atRates("ka", call -> new Dust(call, false)));
      case "dust2" ->
          row("Random impulses of either sign", Form.atRates("ka", call -> new Dust(call, true)));
      case "gausstrig" ->
          row("Impulses scattered around a frequency", Form.atRates("ka", ScatteredPulses::new));
      case "rspline" ->
          row(
              "A smooth random curve between two bounds",
              Form.atRates("ka", call -> new RandomSpline(call, true)));
      case "jspline" ->
          row(
              "A smooth random curve around 0",
              Form.atRates("ka", call -> new RandomSpline(call, false)));
      case "jitter" -> row("Random lines of random lengths", Form.atRate('k', Jitter::new));
      case "jitter2" -> row("The sum of three random lines", TripleJitter::new);
      default -> null;
    };
  }

  private static void seedFraction(Call call) {
    call.atInit(RandomSources.KEY).seedFraction(call.control(0).get());
  }

  private static void seed(Call call) {
    call.atInit(RandomSources.KEY).seed(Numbers.truncate(call.control(0).get() + 0.5));
  }
}
