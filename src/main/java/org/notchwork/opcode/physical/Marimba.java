package org.notchwork.opcode.physical;

import org.notchwork.lang.score.Lehmer;
import org.notchwork.toolkit.random.RandomSources;
import org.notchwork.unit.Call;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Control;

/**
 * marimba: wooden bars for {@link Mallets}. By chance the mallet bounces once or twice, and some
 * time before the end the bar is damped, by multiplying each radius by 1 − 0.03·A.
 *
 * <p>The chances are in percent. Quirk: with none given for a double stroke, doubles and triples
 * together have 40.
 */
final class Marimba extends Mallets {
  private static final Bars WOOD =
      new Bars(
          new double[] {1, 3.99, 10.65, -18.5},
          new double[] {0.9996, 0.9994, 0.9994, 0.999},
          0.1,
          1);

  private final Control damping = call.control("iDamping");
  private final Control doubles = call.control("iDoubles=-1");
  private final Control triples = call.control("iTriples=-1");
  private final LetGo letGo = new LetGo(instance);
  private final Lehmer generator = call.atInit(RandomSources.KEY).lehmer();

  Marimba(Call call) {
    super(call, WOOD);
  }

  @Override
  void aim(double hardness, double angle) {
    setStroke(
        0.25 * Math.pow(4, hardness),
        0.1 + 1.8 * hardness,
        drawBounces(),
        0.12 * Math.sin(angle),
        -0.03 * Math.sin(0.05 + 3.9 * angle),
        0.11 * Math.sin(-0.05 + 11 * angle),
        0.008);
    letGo.ringOn(damping.get());
    letGo.before(damping.get());
  }

  private int drawBounces() {
    int twice = triples.get() <= 0 ? 20 : Numbers.truncate(triples.get());
    int atAll = doubles.get() <= 0 ? 40 : twice + Numbers.truncate(doubles.get());
    int percent = generator.next() % 100;
    return percent < twice ? 2 : percent < atAll ? 1 : 0;
  }

  @Override
  boolean isDampedNow() {
    return letGo.isNow();
  }
}
