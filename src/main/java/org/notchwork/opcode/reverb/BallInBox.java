package org.notchwork.opcode.reverb;

import org.notchwork.toolkit.delay.DelayLine;
import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * babo: Rocchesso's ball within the box. Each of two ears hears the source and its image in each of
 * six walls, at a distance d, delayed by d / c and scaled by 1 / (1 + d). The input also rings,
 * twice the room's diagonal later, in a loop for each of some of the room's modes (l, m, n):
 *
 * <pre>
 * T = 2 / (c·√((l/X)² + (m/Y)² + (n/Z)²))
 * </pre>
 *
 * <p>A loop's three-point low-pass has the gains decay^(T/T₀) at 0 Hz and highDecay^(T/T₀) at half
 * the sample rate, where T₀ is the shortest loop. The table holds decay, highDecay, the head's x, y
 * and z, its width, an unused number, and the share of the early sound.
 *
 * <p>Quirk, no mixing: the matrix between the loops is only cos(π·diffusion) times the identity, so
 * of Csound's 15 just these seven are heard.
 */
final class BallInBox extends Opcode {
  private static final double SPEED_OF_SOUND = 330;
  private static final double[] USUAL_SETTINGS = {0.99, 0.1, 0, 0, 0, 0.3, 0.5, 0.8};
  private static final int DECAY = 0;
  private static final int HIGH_DECAY = 1;
  private static final int HEAD = 2;
  private static final int HEAD_WIDTH = 5;
  private static final int EARLY_SHARE = 7;
  private static final int AXES = 3;
  private static final int PATHS = 1 + 2 * AXES;

  private final Signal left = call.signalOut("aLeft");
  private final Signal right = call.signalOut("aRight");
  private final Signal in = call.signal("aIn");
  private final Control[] source = call.controls("kX, kY, kZ");
  private final Control[] room = call.controls("iWidth, iDepth, iHeight");
  private final Control diffusionArgument = call.control("iDiffusion=-1");
  private final Control tableNumber = call.control("iTable=-1");
  private final Tables tables = call.atInit(Tables.KEY);
  private final double[] settings = new double[USUAL_SETTINGS.length];
  private final DelayLine early = new DelayLine();
  private final DelayLine late = new DelayLine();
  private final Ear leftEar = new Ear(-1);
  private final Ear rightEar = new Ear(1);

  /** Three for both ears, two for the left and two for the right. */
  private final Loop[] loops = {
    new Loop(1, 0, 0),
    new Loop(0, 1, 0),
    new Loop(0, 0, 1),
    new Loop(0, 1, 2),
    new Loop(1, 2, 1),
    new Loop(1, 0, 2),
    new Loop(2, 1, 1)
  };

  private boolean flat;
  private double diffusion;
  private double feedback;

  BallInBox(Call call) {
    super(call);
  }

  @Override
  public void init() {
    // Some patches start with no room and reinit at once, so only playing one is a fault.
    flat = room[0].get() == 0 || room[1].get() == 0 || room[2].get() == 0;
    if (flat) {
      return;
    }
    double squares = 0;
    for (Control side : room) {
      if (side.get() < 0) {
        instance.warn("a side of the room is negative");
      }
      squares += side.get() * side.get();
    }
    readSettings();
    double rate = instance.sampleRate();
    // The lengths are rounded as in Csound, since the last bit may decide a whole sample.
    early.reset(Math.ceil(Math.sqrt(squares) * (2 / SPEED_OF_SOUND * rate)));
    late.reset(Math.ceil(1 / rate * rate * early.length()));
    double shortest = Double.POSITIVE_INFINITY;
    for (Loop loop : loops) {
      shortest = Math.min(shortest, loop.seconds());
    }
    for (Loop loop : loops) {
      loop.start(shortest);
    }
    diffusion = diffusionArgument.get() < 0 ? 1 : diffusionArgument.get();
    feedback = Math.cos(3.142592 * diffusion);
  }

  private void readSettings() {
    System.arraycopy(USUAL_SETTINGS, 0, settings, 0, settings.length);
    if (tableNumber.get() > 0) {
      Table table = tables.lookUp(tableNumber.get());
      if (table == null) {
        instance.warn(Tables.missing(tableNumber.get()) + ", so the usual settings are used");
      } else {
        System.arraycopy(table.points(), 0, settings, 0, Math.min(table.length(), settings.length));
      }
    }
  }

  @Override
  public void perform(int from, int to) {
    if (flat) {
      throw new Fault("each side of the room must be above 0");
    }
    late.requireInitialised();
    leftEar.locate();
    rightEar.locate();
    double share = settings[EARLY_SHARE];
    for (int i = from; i < to; i++) {
      early.push(in.at(i));
      late.push(in.at(i));
      double x = late.ago(late.length() - 1);
      double both = loops[0].next(x) + loops[1].next(x) + loops[2].next(x);
      double leftOnly = loops[3].next(x) + loops[4].next(x);
      double rightOnly = loops[5].next(x) + loops[6].next(x);
      left.set(i, leftEar.hear() * share + (both + diffusion * leftOnly) * (1 - share));
      right.set(i, rightEar.hear() * share + (both + diffusion * rightOnly) * (1 - share));
    }
  }

  private final class Ear {
    private final int side;
    private final double[] ages = new double[PATHS];
    private final double[] gains = new double[PATHS];

    Ear(int side) {
      this.side = side;
    }

    /** Path 0 is direct, and each later pair is by the two walls across one axis. */
    void locate() {
      for (int path = 0; path < PATHS; path++) {
        double squares = 0;
        for (int axis = 0; axis < AXES; axis++) {
          double ear = settings[HEAD + axis] + (axis == 0 ? side * settings[HEAD_WIDTH] / 2 : 0);
          double place = source[axis].get();
          if (path > 0 && (path - 1) / 2 == axis) {
            place = (path % 2 == 0 ? 1 : -1) * room[axis].get() - place;
          }
          squares += (place - ear) * (place - ear);
        }
        double distance = Math.sqrt(squares);
        ages[path] = distance / SPEED_OF_SOUND * instance.sampleRate();
        gains[path] = 1 / (1 + distance);
        if (!(ages[path] < early.length())) {
          throw new Fault("the source or the listener is too far outside the room");
        }
      }
    }

    double hear() {
      double sum = 0;
      for (int path = 0; path < PATHS; path++) {
        int age = (int) ages[path];
        double newer = early.ago(age);
        sum += gains[path] * (newer + (ages[path] - age) * (early.ago(age + 1) - newer));
      }
      return sum;
    }
  }

  private final class Loop {
    private final int[] mode;
    private final DelayLine line = new DelayLine();
    private double outerGain;
    private double middleGain;

    /** Quirk: a reused instance starts with the last note's. */
    private double newest;

    private double middle;
    private double oldest;

    Loop(int... mode) {
      this.mode = mode;
    }

    double seconds() {
      double squares = 0;
      for (int axis = 0; axis < AXES; axis++) {
        double waves = mode[axis] * (1 / room[axis].get());
        squares += waves * waves;
      }
      return 2 / SPEED_OF_SOUND / Math.sqrt(squares);
    }

    void start(double shortest) {
      line.reset(Math.ceil(seconds() * instance.sampleRate()));
      double low = Math.exp(seconds() / shortest * Math.log(settings[DECAY]));
      double high = Math.exp(seconds() / shortest * Math.log(settings[HIGH_DECAY]));
      outerGain = (low + high) / 4;
      middleGain = (low - high) / 2;
      middle = 0;
      oldest = 0;
    }

    double next(double input) {
      double returned = line.ago(line.length() - 1);
      line.push(Numbers.flush(feedback * filtered() + input));
      oldest = middle;
      middle = newest;
      newest = returned;
      return filtered();
    }

    private double filtered() {
      return outerGain * (newest + oldest) + middleGain * middle;
    }
  }
}
