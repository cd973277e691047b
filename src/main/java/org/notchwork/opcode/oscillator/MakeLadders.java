package org.notchwork.opcode.oscillator;

import org.notchwork.toolkit.spectrum.RealFourier;
import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/**
 * vco2init: ladders for the built-in waves whose bits are set, or below 0 for the wave in a table.
 * Given a table number, their rungs become function tables, and the result is the next free one.
 */
final class MakeLadders extends Opcode {
  private static final int MOST_NUMBER = 1_000_000;
  private static final int ALL_BUILT_IN = 31;
  private static final int USUAL_LONGEST = 16384;
  private static final int MOST_SHORTEST = 1 << 18;

  /** The partials of a table's wave. */
  private static final class Analysis implements Ladder.Weights {
    private final double[] real;
    private final double[] imaginary;
    private final int half;

    Analysis(Table wave) {
      half = wave.length() / 2;
      real = new double[half + 1];
      imaginary = new double[half + 1];
      new RealFourier(wave.length()).forward(wave.points(), real, imaginary);
    }

    @Override
    public double real(int partial) {
      return partial > half ? 0 : real[partial] / half;
    }

    @Override
    public double imaginary(int partial) {
      return partial > half ? 0 : imaginary[partial] / half;
    }
  }

  private final Control next = call.controlOut("iNext");
  private final Control askedWaves = call.control("iWaves");
  private final Control firstTable = call.control("iFirstTable=-1");
  private final Control askedGrowth = call.control("iGrowth=-1");
  private final Control askedShortest = call.control("iShortest=-1");
  private final Control longest = call.control("iLongest=-1");
  private final Control sourceNumber = call.control("iSource=-1");
  private final Tables tables = call.atInit(Tables.KEY);
  private final Ladders ladders = call.atInit(Ladders.KEY);

  MakeLadders(Call call) {
    super(call);
  }

  @Override
  public void init() {
    int waves = Numbers.round(askedWaves.get());
    int number = Numbers.round(firstTable.get());
    number = number < 1 ? -1 : number;
    if (waves < -MOST_NUMBER || waves > ALL_BUILT_IN) {
      throw new Fault("the waves must be from -" + MOST_NUMBER + " to " + ALL_BUILT_IN);
    }
    if ((waves < Ladders.OWN && number < 1) || number > MOST_NUMBER) {
      throw new Fault("this needs a first table's number from 1 to " + MOST_NUMBER);
    }
    if (waves < 0) {
      Table source = tables.findPowerOfTwo(sourceNumber.get());
      if (source.length() < 4) {
        throw new Fault("the source table needs at least 4 points");
      }
      number = make(waves, new Analysis(source), Waveform.USUAL_SHORTEST, number);
    } else {
      for (Waveform wave : Waveform.values()) {
        if ((waves >> wave.number() & 1) != 0) {
          number = make(wave.number(), wave, wave.shortest(), number);
        }
      }
    }
    next.set(number);
  }

  private int make(int wave, Ladder.Weights weights, int usualShortest, int number) {
    double growth = askedGrowth.get() > 0 ? askedGrowth.get() : Waveform.USUAL_GROWTH;
    if (growth < 1.00999 || growth > 2.00001) {
      throw new Fault("the partials must grow by a factor from 1.01 to 2");
    }
    int shortest = size(askedShortest.get(), usualShortest, 16, MOST_SHORTEST);
    int usualLongest = Math.max(shortest, Math.min(USUAL_LONGEST, shortest * Waveform.USUAL_SPAN));
    Ladder ladder =
        new Ladder(
            weights,
            growth,
            shortest,
            size(longest.get(), usualLongest, shortest, Table.MAX_LENGTH));
    if (ladder.points() > Numbers.MAX_BUFFER) {
      throw Fault.limit(
          "a wave's tables may have at most " + Numbers.MAX_BUFFER + " points in all");
    }
    ladders.put(wave, ladder);
    return number < 1 ? number : ladder.publish(tables, number, instance);
  }

  private static int size(double asked, int usual, int least, int most) {
    int size = asked > 0 ? Numbers.round(asked) : usual;
    if (size < least || size > most || Integer.bitCount(size) != 1) {
      throw new Fault("the size must be a power of two from " + least + " to " + most);
    }
    return size;
  }
}
