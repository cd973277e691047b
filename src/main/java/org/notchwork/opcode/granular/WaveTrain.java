package org.notchwork.opcode.granular;

import java.util.Arrays;
import org.notchwork.toolkit.random.BentNoise;
import org.notchwork.toolkit.random.RandomSources;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/**
 * grain3: {@link WaveGrain}s on the beat of a {@link WaveTrainClock}. With u₁ and u₂ drawn from
 * {@link BentNoise}, and δ the change of the phase argument divided among the block's samples, a
 * grain that begins at sample n has
 *
 * <pre>
 * start = φ[n] + u₁·phaseSpread       f/sr = (frequency + u₂·frequencySpread)/sr + δ
 * φ[n + 1] = φ[n] + δ, and also + frequency/sr if the phase runs
 * </pre>
 *
 * <p>The note begins with the grains that would be sounding had the train always run, oldest first.
 *
 * <p>Quirk: a note that starts inside a block plays its grains from the block's start, unheard.
 */
final class WaveTrain extends Opcode {
  /** The bits of the mode, from the lowest up. */
  private enum Option {
    SKIP_INIT,
    FOLLOW_FREQUENCY,
    STEPPED_WAVE,
    SMOOTH_WINDOW,
    START_EMPTY,
    WHOLE_SAMPLES,
    RUNNING_PHASE;

    @SuppressWarnings("EnumOrdinal") // the order is Csound's
    boolean isIn(int mode) {
      return (mode >> ordinal() & 1) != 0;
    }
  }

  private final double[] out = call.audioOut("aOut");
  private final Control frequency = call.control("kFrequency");
  private final Control phase = call.control("kPhase");
  private final Control frequencySpread = call.control("kFrequencySpread");
  private final Control phaseSpread = call.control("kPhaseSpread");
  private final Control duration = call.control("kDuration");
  private final Control density = call.control("kDensity");
  private final Control mostOverlaps = call.control("iOverlaps");
  private final Control waveNumber = call.control("kWave");
  private final Control windowNumber = call.control("iWindow");
  private final Control frequencyBend = call.control("kFrequencyBend");
  private final Control phaseBend = call.control("kPhaseBend");
  private final Control seed = call.control("iSeed=0");
  private final Control askedMode = call.control("iMode=0");
  private final Tables tables = call.reads(Tables.KEY);
  private final GrainPool<WaveGrain> grains = new GrainPool<>(WaveGrain::new, "grains");
  private final WaveTrainClock clock = new WaveTrainClock();
  private final WaveGrain.Setting setting = new WaveGrain.Setting();

  /** φ at each sample of the block, and at the first of the next. */
  private final int[] starts;

  private int mode;
  private int overlaps;
  private int noise;
  private boolean starting;
  private boolean warned;
  private double lastPhase;

  WaveTrain(Call call) {
    super(call);
    starts = new int[out.length + 1];
  }

  @Override
  public void init() {
    int asked = Numbers.round(askedMode.get());
    if (Option.SKIP_INIT.isIn(asked)) {
      return;
    }
    mode = asked;
    setting.window = tables.findPowerOfTwo(windowNumber.get());
    setting.follows = Option.FOLLOW_FREQUENCY.isIn(mode);
    setting.smoothWave = !Option.STEPPED_WAVE.isIn(mode);
    setting.smoothWindow = Option.SMOOTH_WINDOW.isIn(mode);
    overlaps = Math.max(1, Numbers.round(mostOverlaps.get()));
    noise = BentNoise.firstState(seed.get());
    grains.clear();
    clock.restart();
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
    tune(from, to);
    for (long k = starting && !Option.START_EMPTY.isIn(mode) ? clock.forerunners() : 0;
        k > 0;
        k--) {
      WaveGrain grain = begin(starts[0], k * clock.spacing());
      if (!Option.RUNNING_PHASE.isIn(mode)) {
        grain.catchUp(setting);
      }
    }
    starting = false;
    Arrays.fill(out, 0, to, 0);
    for (int i = 0; i < to - from; i++, clock.advance()) {
      // Grains that end in this block make room only for those after its first sample.
      int first = i == 0 ? 0 : grains.size();
      if (clock.takeDue()) {
        begin(starts[i], Option.WHOLE_SAMPLES.isIn(mode) ? 0 : clock.lead());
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

  /** Reads the controls for a block. */
  private void tune(int from, int to) {
    double sampleTime = 1 / instance.sampleRate();
    clock.setRates(sampleTime / duration.get(), sampleTime * density.get());
    int drift = starting ? 0 : WaveGrain.phaseOf((phase.get() - lastPhase) / (to - from));
    lastPhase = phase.get();
    setting.windowStep = clock.windowStep();
    setting.spread = frequencySpread.get() * sampleTime;
    setting.step = drift + WaveGrain.phaseOf(frequency.get() * sampleTime);
    int first = starting ? WaveGrain.phaseOf(lastPhase) : starts[to];
    int slope = Option.RUNNING_PHASE.isIn(mode) ? setting.step : drift;
    for (int n = 0; n <= to - from; n++) {
      starts[from + n] = first + n * slope;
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
}
