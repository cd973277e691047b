package org.notchwork.opcode.oscillator;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.notchwork.lang.orchestra.Value;
import org.notchwork.toolkit.random.BentNoise;
import org.notchwork.toolkit.random.RandomSources;
import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.table.TableChoice;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/**
 * oscbnk: many oscillators on one table. Each has two LFOs of its own, with random phases and
 * speeds, which can move its frequency, amplitude, phase and equaliser. All that they move glides
 * over each block.
 */
final class Bank extends Opcode {
  private static final int MOST_OSCILLATORS = 100_000;
  private static final int SEED_PERIOD = Integer.MAX_VALUE - 1;

  // The mode's bits for the second LFO. Those of the first are four places higher.
  private static final int TO_FREQUENCY = 8;
  private static final int TO_AMPLITUDE = 4;
  private static final int TO_PHASE = 2;
  private static final int TO_EQUALISER = 1;

  /** One oscillator, with its LFOs and what they last asked for. */
  private static final class Member {
    final int[] lfoPhases = new int[2];
    final double[] lfoSpeeds = new double[2];
    final BankFilter filter = new BankFilter();
    int phase;
    double detune;
    double gain;
    double shift;
  }

  private final double[] out = call.audioOut("aOut");
  private final Control frequency = call.control("kFrequency");
  private final Control amDepth = call.control("kAmDepth");
  private final Control fmDepth = call.control("kFmDepth");
  private final Control pmDepth = call.control("kPmDepth");
  private final Control size = call.control("iCount");
  private final Control firstSeed = call.control("iSeed");
  private final Control[] speeds = call.controls("kLfo1Min, kLfo1Max, kLfo2Min, kLfo2Max");
  private final Control lfoMode = call.control("iLfoMode");
  private final BankEqualiser equaliser = new BankEqualiser(call);
  private final Control waveNumber = call.control("kTable");
  private final Control[] lfoNumbers = call.controls("iLfo1Table=0, iLfo2Table=0");
  private final Control[] curveNumbers =
      call.controls("iEqFrequencyTable=0, iEqLevelTable=0, iEqQTable=0");
  private final Control givenNumber = call.control("iGivenTable=0");
  private final Control drawnNumber = call.control("iDrawnTable=0");
  private final Tables tables = call.reads(Tables.KEY);
  private final BankWave playing = new BankWave();
  private final double secondsPerSample = 1 / instance.sampleRate();
  private final TableChoice wave = new TableChoice(tables, waveNumber);
  private final Table[] lfoTables = {Table.NONE, Table.NONE};
  private final double[] lfoValues = new double[2];

  /** For each LFO the bits of what it moves. */
  private final int[] routes = new int[2];

  private Member @Nullable [] members;
  private double period;
  private boolean begun;
  private int seed;

  Bank(Call call) {
    super(call);
  }

  /** Whether a call names a table for the numbers that are drawn, which is its last input. */
  static boolean keepsDraws(List<Value> inputs) {
    return inputs.size() > 25
        && !(inputs.get(25) instanceof Value.Constant number && number.value() < 1);
  }

  @Override
  public void init() {
    if (size.get() > MOST_OSCILLATORS) {
      throw Fault.limit("oscbnk may have at most " + MOST_OSCILLATORS + " oscillators");
    }
    equaliser.start(tables, curveNumbers);
    int mode = Numbers.round(lfoMode.get());
    for (int lfo = 0; lfo < 2; lfo++) {
      routes[lfo] = mode >> 4 * (1 - lfo) & (equaliser.isOn() ? 15 : 15 - TO_EQUALISER);
      if (routes[lfo] != 0) {
        lfoTables[lfo] = tables.findPowerOfTwo(lfoNumbers[lfo].get());
      }
    }
    members = draw(Math.max(0, Numbers.round(size.get())));
    period = 1 / instance.controlRate();
    begun = false;
  }

  /** Each has five numbers: its phase, then each LFO's phase and speed. */
  private Member[] draw(int count) {
    seed = BentNoise.firstState(firstSeed.get());
    Table given = optionalTable(givenNumber);
    Table drawn = optionalTable(drawnNumber);
    if (drawn != null && count > 0) {
      Arrays.fill(drawn.points(), 0, drawn.length(), 0);
    }
    Member[] bank = new Member[count];
    for (int i = 0, place = 0; i < count; i++) {
      Member member = new Member();
      member.phase = FinePhase.of(next(given, drawn, place++, true));
      for (int lfo = 0; lfo < 2; lfo++) {
        member.lfoPhases[lfo] = FinePhase.of(next(given, drawn, place++, true));
        member.lfoSpeeds[lfo] = next(given, drawn, place++, false);
      }
      bank[i] = member;
    }
    return bank;
  }

  private @Nullable Table optionalTable(Control number) {
    return number.get() >= 1 ? tables.findPowerOfTwo(number.get()) : null;
  }

  /** From 0 to 1: a given table's point, unless that is negative, or else a random number. */
  private double next(@Nullable Table given, @Nullable Table drawn, int place, boolean isPhase) {
    seed = RandomSources.minimalStandard(seed);
    boolean isGiven = given != null && place < given.length() && given.points()[place] >= 0;
    double value =
        given != null && isGiven ? given.points()[place] : (seed - 1.0) / (SEED_PERIOD - 1);
    value = isPhase ? Numbers.fractionalPart(value) : Math.min(1, value);
    if (drawn != null && place < drawn.length()) {
      drawn.points()[place] = value;
    }
    return value;
  }

  @Override
  public void perform(int from, int to) {
    Member[] bank = members;
    if (bank == null) {
      throw Fault.notInitialised();
    }
    Arrays.fill(out, from, to, 0);
    if (bank.length > 0) {
      playing.points = wave.get().points();
    }
    for (Member member : bank) {
      if (!begun) {
        modulate(member);
        member.filter.jump(equaliser);
        member.phase += FinePhase.of(Numbers.fractionalPart(member.shift));
        member.phase &= FinePhase.MASK;
      }
      cue(member, 1.0 / (to - from));
      if (equaliser.isOn()) {
        member.filter.add(equaliser, playing, out, from, to);
      } else {
        playing.add(out, from, to);
      }
      member.phase = playing.phase;
    }
    begun = true;
  }

  private void cue(Member member, double perSample) {
    double lastDetune = member.detune;
    double lastShift = member.shift;
    playing.gain = member.gain;
    modulate(member);
    double speed = ((member.detune + lastDetune) * 0.5 + frequency.get()) * secondsPerSample;
    playing.step = FinePhase.of(speed + (member.shift - lastShift) * perSample);
    playing.slope = (member.gain - playing.gain) * perSample;
    playing.phase = member.phase;
  }

  /** Takes one step of a member's LFOs, and works out all that they move. */
  private void modulate(Member member) {
    for (int lfo = 0; lfo < 2; lfo++) {
      if (routes[lfo] != 0) {
        lfoValues[lfo] = FinePhase.read(lfoTables[lfo].points(), member.lfoPhases[lfo]);
        double slowest = speeds[2 * lfo].get();
        double range = speeds[2 * lfo + 1].get() - slowest;
        int step = FinePhase.of((member.lfoSpeeds[lfo] * range + slowest) * period);
        member.lfoPhases[lfo] = member.lfoPhases[lfo] + step & FinePhase.MASK;
      }
    }
    boolean tremolo = ((routes[0] | routes[1]) & TO_AMPLITUDE) != 0;
    member.gain = tremolo ? (sumOf(TO_AMPLITUDE) - 1) * amDepth.get() + 1 : 1;
    member.detune = sumOf(TO_FREQUENCY) * fmDepth.get();
    member.shift = sumOf(TO_PHASE) * pmDepth.get();
    if (equaliser.isOn()) {
      equaliser.clear();
      for (int lfo = 0; lfo < 2; lfo++) {
        if ((routes[lfo] & TO_EQUALISER) != 0) {
          equaliser.move(lfoValues[lfo]);
        }
      }
      equaliser.design();
    }
  }

  private double sumOf(int route) {
    return ((routes[0] & route) == 0 ? 0 : lfoValues[0])
        + ((routes[1] & route) == 0 ? 0 : lfoValues[1]);
  }
}
