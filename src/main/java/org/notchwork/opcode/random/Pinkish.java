package org.notchwork.opcode.random;

import org.jspecify.annotations.Nullable;
import org.notchwork.lang.score.Lehmer;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.Opcode;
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

  private final double[] out;
  private final Signal in;
  private final OctaveNoise noise = new OctaveNoise();
  private final PinkingFilter filter = new PinkingFilter();

  /** Null for method 0. */
  private PinkingFilter.@Nullable Fit fit;

  private Pinkish(Call call) {
    super(call);
    out = call.audioOut(0);
    in = call.signal(0);
  }

  static Form form() {
    return Form.of("aOut <- xIn, iMethod=0, iBands=0, iSeed=0, iSkip=0", Pinkish::new);
  }

  @Override
  public void init() {
    fit = fitFor(call.control(1).get());
    if (call.control(4).get() != 1) {
      filter.clear();
      noise.restart(bands(call.control(2).get()), seed(call.control(3).get()));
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
    if (chosen == null) {
      for (int i = from; i < to; i++) {
        out[i] = noise.next(in.at(i - from));
      }
    } else {
      filter.filter(chosen, in.samples(), out, from, to);
    }
  }
}
