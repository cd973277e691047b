package org.notchwork.opcode.granular;

import java.util.Arrays;
import org.notchwork.toolkit.random.BentNoise;
import org.notchwork.toolkit.random.RandomSources;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/**
 * grain3: {@link WaveGrain}s at a steady density. With u₁ and u₂ drawn from {@link BentNoise}:
 *
 * <pre>
 * start = phase + u₁·phaseSpread       f = frequency + u₂·frequencySpread
 * </pre>
 *
 * <p>A change of the phase is spread over the block, and adds to the frequency. The note begins
 * with the grains that would be sounding had the train always run.
 *
 * <p>Quirk: a note that starts inside a block plays its grains from the block's start, unheard.
 */
final class WaveTrain extends Opcode {
  // The bits of the mode.
  private static final int SKIP_INIT = 1;
  private static final int FOLLOW_FREQUENCY = 2;
  private static final int STEPPED_WAVE = 4;
  private static final int SMOOTH_WINDOW = 8;
  private static final int START_EMPTY = 16;
  private static final int WHOLE_SAMPLES = 32;
  private static final int RUNNING_PHASE = 64;

  private static final long CYCLE = WaveGrain.CYCLE;

  private final Tables tables;
  private final double[] out;
  private final Control frequency;
  private final Control phase;
  private final Control frequencySpread;
  private final Control phaseSpread;
  private final Control duration;
  private final Control density;
  private final Control waveNumber;
  private final Control frequencyBend;
  private final Control phaseBend;
  private final GrainPool<WaveGrain> grains = new GrainPool<>(WaveGrain::new, "grains");
  private final WaveGrain.Setting setting = new WaveGrain.Setting();

  /** The phase for a grain at each sample of the block, and at the first of the next. */
  private final int[] starts;

  private int mode;
  private int overlaps;
  private int noise;
  private boolean starting;
  private boolean warned;
  private double lastPhase;
  private long clock;

  private WaveTrain(Call call) {
    super(call);
    tables = call.reads(Tables.KEY);
    out = call.audioOut(0);
    starts = new int[out.length + 1];
    frequency = call.control(0);
    phase = call.control(1);
    frequencySpread = call.control(2);
    phaseSpread = call.control(3);
    duration = call.control(4);
    density = call.control(5);
    waveNumber = call.control(7);
    frequencyBend = call.control(9);
    phaseBend = call.control(10);
  }

  static Form form() {
    return Form.of(
        "aOut <- kFrequency, kPhase, kFrequencySpread, kPhaseSpread, kDuration, kDensity,"
            + " iOverlaps, kWave, iWindow, kFrequencyBend, kPhaseBend, iSeed=0, iMode=0",
        WaveTrain::new);
  }

  @Override
  public void init() {
    int asked = Numbers.round(call.control(12).get());
    if ((asked & SKIP_INIT) != 0) {
      return;
    }
    mode = asked;
    setting.window = tables.findPowerOfTwo(call.control(8).get());
    setting.follows = has(FOLLOW_FREQUENCY);
    setting.smoothWave = !has(STEPPED_WAVE);
    setting.smoothWindow = has(SMOOTH_WINDOW);
    overlaps = Math.max(1, Numbers.round(call.control(6).get()));
    noise = BentNoise.firstState(call.control(11).get());
    grains.clear();
    clock = CYCLE;
    starting = true;
    warned = false;
  }

  @Override
  public void perform(int from, int to) {
    setting.window.ready();
    if (!findWave()) {
      Arrays.fill(out, from, to, 0);
      return;
    }
    double sampleTime = 1 / instance.sampleRate();
    double windowRate = checked(sampleTime / duration.get(), "duration");
    double grainRate = checked(sampleTime * density.get(), "density");
    setting.windowStep = stepOf(windowRate);
    setting.spread = frequencySpread.get() * sampleTime;
    tune(from, to, frequency.get() * sampleTime);
    if (starting && !has(START_EMPTY)) {
      populate(windowRate / grainRate);
    }
    starting = false;
    Arrays.fill(out, 0, to, 0);
    long clockStep = stepOf(grainRate);
    for (int i = 0; i < to - from; i++, clock += clockStep) {
      // Grains that end in this block make room only for those after its first sample.
      int first = i == 0 ? 0 : grains.size();
      if (clock >= CYCLE) {
        clock -= CYCLE;
        begin(
            starts[i], has(WHOLE_SAMPLES) ? 0 : stepOf(clock * (windowRate / (CYCLE * grainRate))));
      }
      if (first < grains.size()) {
        play(first, i, to);
      }
    }
    Arrays.fill(out, 0, from, 0);
  }

  /** Quirk: while the wave's table is missing the train stands still, and the note goes on. */
  private boolean findWave() {
    boolean found = tables.lookUp(waveNumber.get()) != null;
    if (found) {
      setting.wave = tables.findPowerOfTwo(waveNumber.get());
    } else if (!warned) {
      warned = true;
      instance.warn(Tables.missing(waveNumber.get()) + ", so the grains are silent meanwhile");
    }
    return found;
  }

  private void play(int first, int from, int to) {
    for (int j = first; j < grains.size(); j++) {
      grains.get(j).addTo(out, from, to, setting);
    }
    if (first == 0 || grains.get(first).isOver()) {
      grains.sweep();
    }
  }

  private void tune(int from, int to, double cyclesPerSample) {
    int start = starting ? WaveGrain.phaseOf(phase.get()) : starts[to];
    double change = starting ? 0 : (phase.get() - lastPhase) / (to - from);
    lastPhase = phase.get();
    int drift = WaveGrain.phaseOf(change);
    setting.step = drift + WaveGrain.phaseOf(cyclesPerSample);
    int step = has(RUNNING_PHASE) ? setting.step : drift;
    for (int i = from; i <= to; i++, start += step) {
      starts[i] = start;
    }
  }

  /** Adds the grains that began before the note, a fraction of the window apart. */
  private void populate(double fraction) {
    long spacing = fraction > 0.99999 ? CYCLE : Math.max(2, stepOf(fraction));
    long oldest = (CYCLE - (CYCLE >> 16)) / spacing;
    for (long age = oldest; age > 0; age--) {
      WaveGrain grain = begin(starts[0], age * spacing);
      if (!has(RUNNING_PHASE)) {
        grain.catchUp(setting);
      }
    }
  }

  private WaveGrain begin(int start, long windowPhase) {
    if (grains.size() == overlaps) {
      throw new Fault("more than " + overlaps + " grains overlap: raise the number of overlaps");
    }
    int shift = WaveGrain.phaseOf(draw(phaseBend) * phaseSpread.get());
    WaveGrain grain = grains.add();
    grain.start(setting, start + shift, windowPhase, draw(frequencyBend));
    return grain;
  }

  private double draw(Control bend) {
    noise = RandomSources.minimalStandard(noise);
    return BentNoise.valueOf(noise, bend.get());
  }

  private boolean has(int bit) {
    return (mode & bit) != 0;
  }

  private static long stepOf(double cycles) {
    return Integer.toUnsignedLong(WaveGrain.phaseOf(cycles));
  }

  private static double checked(double cyclesPerSample, String what) {
    if (!(cyclesPerSample >= 0x1p-31 && cyclesPerSample < 1)) {
      throw new Fault(
          "the " + what + " must give a period of more than 1 and at most 2^31 samples");
    }
    return cyclesPerSample;
  }
}
