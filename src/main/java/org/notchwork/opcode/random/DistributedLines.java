package org.notchwork.opcode.random;

import org.notchwork.toolkit.random.Distributions;
import org.notchwork.toolkit.random.RandomSources;
import org.notchwork.unit.Call;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * gaussi and exprandi: lines between values that are drawn as gauss and exprand draw them.
 *
 * <p>Quirk, no init: at a-rate they rise from 0 in a new instance and carry on in a reused one, and
 * read their inputs only at the start of each block.
 */
final class DistributedLines extends RandomSteps {
  private final Control scale = call.control("kScale");
  private final Signal amplitude = call.signal("xAmplitude");
  private final Signal frequency = call.signal("xFrequency");
  private final RandomSources sources = call.writes(RandomSources.KEY);
  private final boolean bell;

  DistributedLines(Call call, boolean bell) {
    super(call, true);
    this.bell = bell;
    call.needsBlocks();
  }

  @Override
  protected void start() {
    if (!isAudio()) {
      from = draw();
      to = draw();
      phase = 0;
    }
  }

  @Override
  double draw() {
    Distributions distributions = sources.distributions();
    return bell ? distributions.bell(scale.get()) : distributions.exponential(scale.get());
  }

  @Override
  protected void fill(double[] out, int first, int end) {
    double hertz = frequency.at(0);
    for (int i = first; i < end; i++) {
      out[i] = step(hertz) * amplitude.at(0);
    }
  }

  @Override
  protected double at(int sample) {
    return step(frequency.at(0)) * amplitude.at(0);
  }
}
