package org.notchwork.opcode.random;

import org.notchwork.toolkit.random.RandomSources;
import org.notchwork.unit.AnyRate;
import org.notchwork.unit.Call;
import org.notchwork.unit.Entries;
import org.notchwork.unit.Form;
import org.notchwork.unit.InitStep;
import org.notchwork.unit.Numbers;

/** The table of the random family. */
public final class RandomOpcodes {
  private RandomOpcodes() {}

  public static void list(Entries table) {
    if (table.wants("seed", "Seeds the shared random generators")) {
      table.add(InitStep.form("iSeed", RandomOpcodes::seed));
    }
    if (table.wants("rndseed", "Seeds rnd and birnd with a fraction")) {
      table.add(InitStep.form("iSeed", RandomOpcodes::seedFraction));
    }
    if (table.wants("rand", "White noise from a generator of its own")) {
      table.add(WhiteNoise.forms());
    }
    if (table.wants("randh", "Random steps at a rate, from a generator of its own")) {
      table.add(SeededSteps.forms(false));
    }
    if (table.wants("randi", "Random lines at a rate, from a generator of its own")) {
      table.add(SeededSteps.forms(true));
    }
    if (table.wants("random", "A random number between two bounds")) {
      table.add(Draw.forms("ika", "Least, Most", Draw.Kind.RANGE));
    }
    if (table.wants("randomh", "Random steps between two bounds")) {
      table.add(RangeSteps.forms(false));
    }
    if (table.wants("randomi", "Random lines between two bounds")) {
      table.add(RangeSteps.forms(true));
    }
    if (table.wants("gaussi", "Random lines between values with a bell-shaped density")) {
      table.add(DistributedLines.forms(true));
    }
    if (table.wants("exprandi", "Random lines between values with an exponential density")) {
      table.add(DistributedLines.forms(false));
    }
    if (table.wants("trandom", "A random number between two bounds, on a trigger")) {
      table.add(TriggeredDraw.form());
    }
    if (table.wants("rnd", "A random number from 0 to a bound")) {
      table.add(Draw.forms("ik", "Range", Draw.Kind.FRACTION));
    }
    if (table.wants("birnd", "A random number on either side of 0")) {
      table.add(Draw.forms("ik", "Range", Draw.Kind.SIGNED_FRACTION));
    }
    if (table.wants("rnd31", "Bipolar noise with a choice of distribution")) {
      table.add(ShapedNoise.forms());
    }
    if (table.wants("unirand", "Uniformly distributed noise")) {
      table.add(Draw.ofAnyScale(Draw.Kind.UNIFORM));
    }
    if (table.wants("linrand", "Noise whose density falls in a line")) {
      table.add(Draw.ofAnyScale(Draw.Kind.LINEAR));
    }
    if (table.wants("trirand", "Noise with a triangular density")) {
      table.add(Draw.ofAnyScale(Draw.Kind.TRIANGULAR));
    }
    if (table.wants("exprand", "Noise whose density falls exponentially")) {
      table.add(Draw.ofAnyRate("kMean", Draw.Kind.EXPONENTIAL));
    }
    if (table.wants("bexprnd", "Noise whose density falls exponentially on both sides of 0")) {
      table.add(Draw.ofAnyScale(Draw.Kind.TWO_SIDED_EXPONENTIAL));
    }
    if (table.wants("cauchy", "Noise with Cauchy's long-tailed density")) {
      table.add(Draw.ofAnyScale(Draw.Kind.CAUCHY));
    }
    if (table.wants("poisson", "Random counts with Poisson's distribution")) {
      table.add(Draw.ofAnyRate("kMean", Draw.Kind.POISSON));
    }
    if (table.wants("weibull", "Noise with Weibull's density")) {
      table.add(Draw.ofAnyRate("kScale, kShape", Draw.Kind.WEIBULL));
    }
    if (table.wants("betarand", "Noise with a beta density")) {
      table.add(Draw.ofAnyRate("kScale, kAlpha, kBeta", Draw.Kind.BETA));
    }
    if (table.wants("duserrnd", "A point of a table, picked at random")) {
      table.add(TableDraw.forms());
    }
    if (table.wants("gauss", "Noise with a bell-shaped density")) {
      table.add(Draw.ofAnyScale(Draw.Kind.BELL));
      table.add(Draw.forms("ika", "Mean, Deviation", Draw.Kind.NORMAL));
    }
    if (table.wants("noise", "White noise through a one-pole filter")) {
      table.add(Form.of("aOut <- xAmplitude, kSmoothing", SmoothedNoise::new));
    }
    if (table.wants("pinkish", "Pink noise, or a filter that makes white noise pink")) {
      table.add(Pinkish.form());
    }
    if (table.wants("pinker", "Pink noise from a fixed generator")) {
      table.add(Form.of("aOut <-", Pinker::new));
    }
    if (table.wants("fractalnoise", "Noise whose spectrum falls at any slope")) {
      table.add(Form.of("aOut <- kAmplitude, kExponent", FractalNoise::new));
    }
    if (table.wants("dust", "Random positive impulses")) {
      table.add(AnyRate.both("kAmplitude, kDensity", call -> new Dust(call, false)));
    }
    if (table.wants("dust2", "Random impulses of either sign")) {
      table.add(AnyRate.both("kAmplitude, kDensity", call -> new Dust(call, true)));
    }
    if (table.wants("gausstrig", "Impulses scattered around a frequency")) {
      table.add(ScatteredPulses.forms());
    }
    if (table.wants("rspline", "A smooth random curve between two bounds")) {
      table.add(RandomSpline.inRange());
    }
    if (table.wants("jspline", "A smooth random curve around 0")) {
      table.add(RandomSpline.aroundZero());
    }
    if (table.wants("jitter", "Random lines of random lengths")) {
      table.add(Form.of("kOut <- kAmplitude, kSlowest, kFastest", Jitter::new));
    }
    if (table.wants("jitter2", "The sum of three random lines")) {
      table.add(TripleJitter.form());
    }
  }

  private static void seedFraction(Call call) {
    call.shared(RandomSources.KEY).seedFraction(call.control(0).get());
  }

  private static void seed(Call call) {
    call.shared(RandomSources.KEY).seed(Numbers.truncate(call.control(0).get() + 0.5));
  }
}
