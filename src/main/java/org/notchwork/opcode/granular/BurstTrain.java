package org.notchwork.opcode.granular;

import java.util.Arrays;
import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * A {@link Burst} for each period of a fundamental. One is due when the fundamental's phase passes
 * a whole cycle, and begins at the next sample. {@link Octaviation} weighs it, and {@link Contour}
 * gives its envelope.
 *
 * <p>Quirk: a note that starts inside a block reads its a-rate inputs from the block's start.
 */
abstract class BurstTrain extends Opcode {

  private final Signal out = call.signalOut("aOut");
  private final Signal amplitude = call.signal("xAmplitude");
  private final Tables tables = call.reads(Tables.KEY);

  /** The fundamental, the pitch, and any other signal of the train's own. */
  final Signal[] drivers;

  final Contour contour;
  final double phasePerHertz;

  /** The two inputs before the last, which skips the init. */
  final Signal phase;

  final Signal option;

  private final Signal fundamental;
  private final Signal pitch;
  private final Control mostOverlaps;
  private final Control waveNumber;
  private final Control shapeNumber;
  private final Control totalTime;
  private final Control skip;
  private final Octaviation octaviation;
  private final GrainPool<Burst> bursts = new GrainPool<>(Burst::new, "bursts");
  private int[] pitchSteps = {};
  private Table wave = Table.NONE;
  private Table shape = Table.NONE;
  private int overlaps;
  private double stepPerPitch;
  private boolean followsPitch;

  /** The fundamental's phase. A burst is due while the bit above one cycle is set. */
  private int clock;

  /** The samples from the start of this range until no burst may sound any more. */
  private int timeLeft;

  /** Takes the parameters in which trains differ: the signals after the amplitude, and two more. */
  BurstTrain(Call call, String signals, String phaseName, String optionName) {
    super(call);
    phasePerHertz = Table.PHASE_SPAN / instance.sampleRate();
    drivers = call.signals(signals);
    fundamental = drivers[0];
    pitch = drivers[1];
    octaviation = new Octaviation(call.signal("kOctaviation"));
    contour = new Contour(call);
    mostOverlaps = call.control("iOverlaps");
    waveNumber = call.control("iWave");
    shapeNumber = call.control("iShape");
    totalTime = call.control("iTotalTime");
    phase = call.signal(phaseName);
    option = call.signal(optionName);
    skip = call.control("iSkip=0");
  }

  /** The wave's step in phase for a pitch of 1. */
  abstract double stepPerPitch(Table source);

  /** Whether the bursts that are sounding follow the pitch. */
  boolean followsPitch() {
    return option.at(0) != 0;
  }

  /** The train starts over, with no burst sounding. */
  void restarted() {}

  /** Starts a burst at a sample, at which the fundamental is at {@link #clock}. */
  abstract void start(Burst burst, int sample, double level, double hertz, double burstPitch);

  final int clock() {
    return clock;
  }

  @Override
  public final void init() {
    wave = tables.findPowerOfTwo(waveNumber.get());
    shape = tables.findPowerOfTwo(shapeNumber.get());
    timeLeft = Numbers.truncate(totalTime.get() * instance.sampleRate());
    stepPerPitch = stepPerPitch(wave);
    followsPitch = followsPitch();
    if (skip.get() == 0 || overlaps <= 0) {
      overlaps = Numbers.truncate(mostOverlaps.get());
      if (overlaps <= 0) {
        throw new Fault("the number of overlaps must be at least 1");
      }
      bursts.clear();
      octaviation.restart();
      clock = phase.at(0) == 0 ? Table.PHASE_SPAN : phaseOf(phase.at(0) * Table.PHASE_SPAN);
      restarted();
    }
  }

  @Override
  public void perform(int from, int to) {
    wave.ready();
    if (followsPitch && pitchSteps.length < to) {
      pitchSteps = new int[to];
    }
    int late = lateBy(from);
    int mixed = from;
    for (int i = from; i < to; i++) {
      // The output may be an input, so each sample's inputs are read before it is mixed.
      int input = i - late;
      double hertz = fundamental.at(input);
      if (followsPitch) {
        pitchSteps[i] = stepOf(pitch.at(input));
      }
      if ((clock & Table.PHASE_SPAN) != 0) {
        clock &= Table.PHASE_MASK;
        double level = amplitude.at(input);
        double burstPitch = pitch.at(input);
        mix(mixed, i);
        mixed = i;
        try {
          double weight = nextWeight(i, timeLeft - (i - from));
          if (weight != 0) {
            start(bursts.add(), i, level * weight, hertz, burstPitch);
          }
        } catch (Fault fault) {
          throw fault.atStep(i);
        }
      }
      clock += Numbers.truncate(hertz * phasePerHertz);
    }
    mix(mixed, to);
    timeLeft -= to - from;
  }

  /** Quirk: a burst that is due needs room, even one that is then left out. */
  private double nextWeight(int sample, int samplesLeft) {
    if (bursts.size() == overlaps) {
      throw new Fault("more than " + overlaps + " bursts overlap: raise the number of overlaps");
    }
    contour.update(sample);
    return contour.length() <= samplesLeft || skip.get() != 0 ? octaviation.next(sample) : 0;
  }

  /** Writes a stretch in which no burst begins, and retires those that end. */
  private void mix(int from, int to) {
    if (from < to) {
      double[] samples = out.samples();
      Arrays.fill(samples, from, to, 0);
      for (int j = bursts.size() - 1; j >= 0; j--) {
        bursts.get(j).addTo(samples, from, to, wave, shape, followsPitch ? pitchSteps : null);
      }
      bursts.sweep();
    }
  }

  final int stepOf(double burstPitch) {
    return Numbers.truncate(burstPitch * stepPerPitch);
  }

  static int phaseOf(double unwrapped) {
    return Numbers.truncate(unwrapped) & Table.PHASE_MASK;
  }
}
