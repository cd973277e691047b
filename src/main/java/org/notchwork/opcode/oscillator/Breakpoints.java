package org.notchwork.opcode.oscillator;

import org.notchwork.lang.score.Lehmer;
import org.notchwork.toolkit.random.RandomSources;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Control;

/**
 * The corners of a wave in Xenakis's dynamic stochastic synthesis. Each has a level from −1 to 1
 * and a pace from 0 to 1, which take a random step whenever its turn comes, and bounce off their
 * bounds. Of N corners, corners pass at N·(lowest + (highest − lowest)·pace) a second.
 */
final class Breakpoints {
  private static final int USUAL_COUNT = 12;
  private static final int MOST = 8192;

  private final Control levelLaw;
  private final Control paceLaw;
  private final Control levelShape;
  private final Control paceShape;
  private final Control lowest;
  private final Control highest;
  private final Control levelScale;
  private final Control paceScale;
  private final Control capacity;
  private final Control inUse;
  private final Lehmer seeds;
  private final Lehmer generator = new Lehmer(1);
  private double[] levels = {};
  private double[] paces = {};
  private int corner;

  // The present segment: the levels at its ends, and the frequency of a wave of such segments.
  double from;
  double to;
  double hertz;
  int count;

  /** Takes all the inputs after the amplitude. */
  Breakpoints(Call call) {
    levelLaw = call.control("kLevelDistribution");
    paceLaw = call.control("kTimeDistribution");
    levelShape = call.control("kLevelShape");
    paceShape = call.control("kTimeShape");
    lowest = call.control("kLowest");
    highest = call.control("kHighest");
    levelScale = call.control("kLevelScale");
    paceScale = call.control("kTimeScale");
    capacity = call.control("iPoints=0");
    inUse = call.control("kPoints=0");
    seeds = call.atInit(RandomSources.KEY).lehmer();
  }

  void restart() {
    int size = capacity.get() >= 1 ? (int) Math.min(MOST, capacity.get()) : USUAL_COUNT;
    levels = new double[size];
    paces = new double[size];
    generator.seed(seeds.next());
    for (int k = 0; k < size; k++) {
      levels[k] = draw(0, 0);
      paces[k] = generator.next() * 0x1p-31;
    }
    corner = 0;
    to = 0;
  }

  /** Moves on to the next segment. */
  void advance() {
    if (levels.length == 0) {
      throw Fault.notInitialised();
    }
    int asked = Numbers.truncate(inUse.get());
    count = asked < 1 || asked > levels.length ? levels.length : asked;
    corner = (corner + 1) % count;
    from = to;
    to = bounceLevel(levels[corner] + levelScale.get() * draw(levelLaw.get(), levelShape.get()));
    levels[corner] = to;
    double pace =
        bouncePace(paces[corner] + paceScale.get() * draw(paceLaw.get(), paceShape.get()));
    paces[corner] = pace;
    hertz = lowest.get() + (highest.get() - lowest.get()) * pace;
  }

  // Quirk: a step much larger than the range may leave either of these outside it.

  private static double bounceLevel(double level) {
    if (Math.abs(level) <= 1) {
      return level;
    }
    double turn = (level < 0 ? level + 4 : level) % 4;
    return turn <= 1 ? turn : turn < 3 ? 2 - turn : turn - 4;
  }

  private static double bouncePace(double pace) {
    return pace >= 0 && pace <= 1 ? pace : 2 - (pace < 0 ? pace + 2 : pace) % 2;
  }

  /**
   * From −1 to 1. Laws 1 to 5 are Cauchy, logistic, hyperbolic cosine, arcsine and exponential, 6
   * gives the shape itself, and any other is uniform.
   */
  private double draw(double law, double shape) {
    double a = Math.max(0.0001, Math.min(1, shape));
    double u = generator.next() * 0x1p-31;
    double signed = 2 * u - 1 + 0x1p-31;
    return switch ((int) law) {
      case 1 -> 1 / a * Math.tan(Math.atan(10 * a) * signed) * 0.1;
      case 2 -> logOdds((u - 0.5) * 0.998 * a + 0.5) / logOdds(0.5 + 0.499 * a);
      case 3 -> {
        double share = Math.tan(1.5692255 * a * u) / Math.tan(1.5692255 * a);
        yield Math.log(share * 0.999 + 0.001) * -0.1447648 * 2 - 1;
      }
      case 4 -> Math.sin(Math.PI * (u - 0.5) * a) / Math.sin(1.5707963 * a);
      case 5 -> Math.log(1 - u * 0.999 * a) / Math.log(1 - 0.999 * a) * 2 - 1;
      case 6 -> 2 * a - 1;
      default -> signed;
    };
  }

  private static double logOdds(double chance) {
    return Math.log((1 - chance) / chance);
  }
}
