package org.notchwork.opcode.random;

import java.util.List;
import java.util.function.Function;
import org.notchwork.toolkit.random.Distributions;
import org.notchwork.toolkit.random.RandomSources;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * gaussi and exprandi: lines between values that are drawn as gauss and exprand draw them.
 *
 * <p>Quirk, no init: at a-rate they rise from 0 in a new instance and carry on in a reused one, and
 * read their inputs only at the start of each block.
 */
final class DistributedLines extends RandomSteps {
  private final RandomSources sources;
  private final Control scale;
  private final Signal amplitude;
  private final Signal frequency;
  private final boolean bell;

  private DistributedLines(Call call, boolean bell) {
    super(call, true);
    this.bell = bell;
    sources = call.writes(RandomSources.KEY);
    scale = call.control(0);
    amplitude = call.signal(1);
    frequency = call.signal(2);
  }

  static List<Form> forms(boolean bell) {
    String inputs = "Out <- kScale, xAmplitude, xFrequency";
    Function<Call, Opcode> factory = call -> new DistributedLines(call, bell);
    return List.of(
        Form.initOnly("i" + inputs, factory),
        Form.of("k" + inputs, factory),
        Form.of("a" + inputs, factory));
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
