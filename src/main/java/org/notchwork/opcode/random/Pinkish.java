package org.notchwork.opcode.random;

import org.jspecify.annotations.Nullable;
import org.notchwork.lang.score.Lehmer;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * pinkish. Method 0 is {@link OctaveNoise} with the input as its amplitude. Methods 1 and 2 pass
 * the input through a {@link PinkingFilter}, refined or economical.
 *
 * <p>Quirk: a note that starts inside a block reads an a-rate amplitude from the block's start.
 */
final class Pinkish extends Opcode {
  private static final int FEWEST_BANDS = 4;
  private static final int DEFAULT_BANDS = 20;

  private final Signal out = call.signalOut("aOut");
  private final Signal in = call.signal("xIn");
  private final Control askedMethod = call.control("iMethod=0");
  private final Control askedBands = call.control("iBands=0");
  private final Control askedSeed = call.control("iSeed=0");
  private final Control skip = call.control("iSkip=0");
  private final OctaveNoise noise = new OctaveNoise();
  private final PinkingFilter filter = new PinkingFilter();

  /** Null for method 0. */
  private PinkingFilter.@Nullable Fit fit;

  Pinkish(Call call) {
    super(call);
  }

  @Override
  public void init() {
    fit = fitFor(askedMethod.get());
    if (skip.get() != 1) {
      filter.clear();
      noise.restart(bands(askedBands.get()), seed(askedSeed.get()));
    }
  }

  private PinkingFilter.@Nullable Fit fitFor(double method) {
    if (method == 0) {
      return null;
    }
    if ((method == 1 || method == 2) && in.isAudio()) {
      return method == 1 ? PinkingFilter.REFINED : PinkingFilter.ECONOMY;
    }
    throw new Fault("the method is 0, or 1 or 2 with an a-rate input");
  }

  private static int bands(double asked) {
    return asked >= FEWEST_BANDS && asked <= OctaveNoise.MOST_BANDS ? (int) asked : DEFAULT_BANDS;
  }

  /** 0 asks for the clock, and a fraction is a share of 2³¹. */
  private static int seed(double asked) {
    if (asked == 0) {
      return Lehmer.seedFromClock();
    }
    return (int) (long) (Math.abs(asked) < 1 ? asked * 0x1p31 : asked);
  }

  @Override
  public void perform(int from, int to) {
    PinkingFilter.Fit chosen = fit;
    double[] samples = out.samples();
    if (chosen == null) {
      int late = lateBy(from);
      for (int i = from; i < to; i++) {
        samples[i] = noise.next(in.at(i - late));
      }
    } else {
      filter.filter(chosen, in.samples(), samples, from, to);
    }
  }
}
