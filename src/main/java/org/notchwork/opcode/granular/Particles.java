package org.notchwork.opcode.granular;

import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.notchwork.lang.score.Lehmer;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Opcode;

/**
 * partikkel: a {@link Particle} for each tick of a {@link ParticleClock}, which the masks of {@link
 * ParticleInputs} weigh, tune and place. Each is delayed by a share of the clock's period that
 * comes from a table: from a random point of it, or from each in turn if the scatter is negative.
 * As in Csound, its chances are seeded from the clock, whatever seed says.
 *
 * <p>Quirk: a grain that is due takes the oldest one's room if need be, even if it is then left
 * out.
 */
final class Particles extends Opcode {
  private static final int MAX_OUTPUTS = 8;
  private static final double LONGEST_DELAY = 10;

  private final ParticleInputs inputs;
  private final GrainPool<Particle> grains;
  private final ParticleClock clock = new ParticleClock();
  private final Lehmer chance = new Lehmer(Lehmer.seedFromClock());
  private final @Nullable Map<Double, ClockTap.Trace> traces;
  private final double[][] outs = call.audioOuts("aOut, aOut...");
  private final double[] sum;
  private final double[] bend;
  private ClockTap.@Nullable Trace trace;
  private int mostGrains;
  private int scatterIndex;
  private boolean warned;

  Particles(Call call) {
    super(call);
    ParticleInputs bound = new ParticleInputs(call);
    inputs = bound;
    grains = new GrainPool<>(() -> new Particle(bound), "grains");
    boolean unnamed = call.inputIsConstant(call.inputCount() - 2) && bound.id.get() == 0;
    traces = unnamed ? null : call.writes(ClockTap.TRACES);
    sum = new double[inputs.fm.length];
    bend = new double[inputs.fm.length];
  }

  @Override
  public void init() {
    mostGrains = (int) inputs.mostGrains.get();
    if (mostGrains < 1) {
      throw new Fault("the most grains must be at least 1");
    }
    if (outs.length > MAX_OUTPUTS) {
      throw new Fault("there may be at most " + MAX_OUTPUTS + " outputs");
    }
    inputs.restart();
    double id = inputs.id.get();
    trace =
        traces == null || (int) id == 0
            ? null
            : traces.computeIfAbsent(
                id, key -> new ClockTap.Trace(new double[sum.length], new double[sum.length]));
    grains.clear();
    clock.restart();
    scatterIndex = 0;
    warned = false;
  }

  @Override
  public void perform(int from, int to) {
    inputs.refresh();
    schedule(from, to);
    // Quirk: the grains run to the block's end even where the note does not.
    int block = instance.ksmps();
    double[] modulator = isSilent(inputs.fm, from, to) ? null : inputs.fm;
    silence(from, block);
    for (int j = grains.size() - 1; j >= 0; j--) {
      grains.get(j).addTo(outs, block, modulator, sum, bend);
    }
    grains.sweep();
    silence(to, block);
  }

  private void silence(int from, int to) {
    for (double[] out : outs) {
      Arrays.fill(out, from, to, 0);
    }
  }

  private void schedule(int from, int to) {
    double sampleTime = 1 / inputs.sampleRate;
    double hertz = Math.abs(inputs.rate.at(0));
    for (int i = from; i < to; i++) {
      boolean due = clock.isDue(inputs.sync[i]);
      if (due) {
        begin(i, nextDelay(hertz));
      }
      if (trace != null) {
        trace.pulses()[i] = due ? 1 : trace.pulses()[i];
        trace.phases()[i] = clock.phase();
      }
      hertz = Math.abs(inputs.rate.at(i));
      clock.advance(hertz * sampleTime);
    }
  }

  /** In seconds. */
  private double nextDelay(double hertz) {
    double scatter = inputs.scatterAmount.get();
    int length = inputs.scatter.length();
    int index = scatter >= 0 ? chance.next() % length : scatterIndex % length;
    scatterIndex = scatter >= 0 ? scatterIndex : index + 1;
    double periods = inputs.scatter.points()[index] * Math.abs(scatter);
    return hertz < 0.001 ? 0 : Math.min(LONGEST_DELAY, periods / hertz);
  }

  private void begin(int sample, double seconds) {
    makeRoom();
    inputs.advanceMasks();
    double gain = inputs.amplitude.get() * inputs.gains.value(0);
    if (Math.abs(gain) < Particle.INAUDIBLE
        || chance.nextFraction() > 1 - inputs.dropChance.get()) {
      return;
    }
    double channel = inputs.channels.value(0);
    if (!(channel > -1 && channel < outs.length)) {
      throw new Fault("the channel mask names an output that is not there; they count from 0");
    }
    double samples = inputs.sampleRate * inputs.milliseconds.get() * 0.001;
    double delay = seconds * inputs.sampleRate;
    // Quirk: a negative delay may reach back to the block's start. A grain before that is lost.
    if (samples >= 1 && sample + delay > -1) {
      grains.add().start(sample, delay, seconds == 0 ? clock.lateness() : 0, samples, gain);
    }
  }

  private void makeRoom() {
    if (grains.size() == mostGrains) {
      grains.dropOldest();
      if (!warned) {
        warned = true;
        instance.warn("more than " + mostGrains + " grains overlap, so the oldest are cut off");
      }
    }
  }

  private static boolean isSilent(double[] signal, int from, int to) {
    for (int i = from; i < to; i++) {
      if (signal[i] != 0) {
        return false;
      }
    }
    return true;
  }
}
