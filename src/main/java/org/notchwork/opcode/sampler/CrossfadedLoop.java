package org.notchwork.opcode.sampler;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.notchwork.toolkit.table.Recording;
import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/**
 * flooper2: a table T, looped by two {@link Head}s that each move by pitch · (its rate / sr) frames
 * a sample. With a crossfade of F frames, x frames into it, and a rising shape S that is straight
 * unless a table gives it:
 *
 * <pre>
 * in a crossfade   y = A·(S(x/F)·T(p) + S(1 − x/F)·T(q))
 * elsewhere        y = A·T(the head that leads)
 * </pre>
 *
 * <p>One way, the heads run alike, p is the one nearer the loop's start, and x moves with them. The
 * other head takes the lead when the leader leaves the loop. To and fro, they run against each
 * other, p is the one that comes in, and each sends the other off as it begins to fade out. The
 * {@link LoopBounds} are taken anew after each round.
 */
final class CrossfadedLoop extends Opcode {
  private static final int FORWARD = 0;
  private static final int BACKWARD = 1;
  private static final int TO_AND_FRO = 2;

  private final Control amplitude = call.control("kAmplitude");
  private final Control pitch = call.control("kPitch");
  private final LoopBounds loop = new LoopBounds(call);
  private final Control number = call.control("iTable");
  private final Control startTime = call.control("iStart=0");
  private final Control askedMode = call.control("iMode=0");
  private final Control shapeNumber = call.control("iShape=0");
  private final Control skip = call.control("iSkip=0");
  private final Control jump = call.control("kJump=0");
  private final Tables tables = call.reads(Tables.KEY);
  private final Head leader = new Head(loop);
  private final Head follower = new Head(loop);
  private final HeadMixer mixer;
  private Table table = Table.NONE;
  private @Nullable Table shape;
  private int mode;

  /** False until the first period, since the bounds have no value before it. */
  private boolean placed = true;

  private boolean leadingIn;

  /** x. */
  private double faded;

  private CrossfadedLoop(Call call, String outputs) {
    super(call);
    mixer = new HeadMixer(call.audioOuts(outputs));
  }

  static List<Form> forms() {
    return List.of(
        Form.of(call -> new CrossfadedLoop(call, "aOut")),
        Form.of(call -> new CrossfadedLoop(call, "aLeft, aRight")));
  }

  @Override
  public void init() {
    table = tables.find(number.get());
    shape = shapeNumber.get() == 0 ? null : tables.find(shapeNumber.get());
    if (Recording.channels(table) != call.outputCount()) {
      instance.warn(
          "the table has " + Recording.channels(table) + " channels, but not as many outputs");
    }
    if (skip.get() == 0) {
      mode = Numbers.truncate(askedMode.get());
      placed = false;
      leadingIn = true;
      loop.fade = 1;
      // Quirk: an unknown mode goes forward from wherever the last note stopped.
      if (mode == FORWARD || mode == TO_AND_FRO) {
        double frame = startTime.get() * rate();
        leader.position = frame >= frames() ? frames() - 1 : Math.max(0, frame);
        faded = 0;
      }
    }
    leader.direction = mode == BACKWARD ? -1 : 1;
    follower.direction = mode == TO_AND_FRO ? -1 : leader.direction;
  }

  @Override
  public void perform(int from, int to) {
    mixer.use(table.ready());
    if (!placed) {
      place();
    } else if (mode == FORWARD && jump.get() != 0 && loop.followStart(rate()) && jump.get() > 1) {
      loop.end = Numbers.truncate(leader.position + loop.fade);
    }
    double step = Math.max(0, pitch.get() * (rate() / instance.sampleRate()));
    for (int i = from; i < to; i++) {
      if (mode == TO_AND_FRO) {
        shuttle(leader, follower, step);
        shuttle(follower, leader, step);
      } else {
        circle(step);
      }
      mixer.write(i, amplitude.get());
    }
  }

  /**
   * Quirk: backward, the first x is the crossfade as it was asked for, even if that is too long.
   */
  private void place() {
    placed = true;
    loop.update(rate(), frames());
    follower.rewind();
    if (mode == BACKWARD) {
      leader.rewind();
      faded = loop.fade;
    } else if (mode == TO_AND_FRO) {
      follower.position = loop.start - 1; // beyond the loop, until it is sent off
    }
    fitFade(false);
  }

  private void beginRound() {
    loop.update(rate(), frames());
    fitFade(mode != BACKWARD);
    faded = mode == BACKWARD ? loop.fade : 0;
  }

  private void fitFade(boolean sparesFrame) {
    loop.limitFade(mode == TO_AND_FRO ? 2 : 1, mode == TO_AND_FRO || sparesFrame ? 1 : 0);
  }

  /** One sample of a one-way loop. */
  private void circle(double step) {
    boolean forward = leader.direction > 0;
    if (leader.isShortOfFadeOut()) {
      mixer.add(leader.position, 1);
      if (forward && Math.abs(jump.get()) >= 1) {
        follower.rewind();
      }
    } else {
      // Quirk: going forward, a crossfade of no length is 0/0.
      boolean fades = forward || loop.fade > 0;
      double share = fades ? faded / loop.fade : 0;
      int point = shape != null && fades ? pointOf(shape) : 0;
      mixer.add((forward ? follower : leader).position, level(share, point));
      mixer.add(
          (forward ? leader : follower).position,
          level(1 - share, shape == null ? 0 : shape.length() - point));
      follower.advance(step);
      faded += leader.direction * step;
    }
    leader.advance(step);
    if (leader.hasLeft()) {
      beginRound();
      leader.position = follower.position;
      follower.rewind();
    }
  }

  /** One head's part in a sample of a loop that goes to and fro. The forward one keeps x. */
  private void shuttle(Head head, Head other, double step) {
    Head.Stretch stretch = head.stretch();
    if (stretch == Head.Stretch.BEYOND) {
      return;
    }
    boolean forward = head == leader;
    if (stretch == Head.Stretch.BODY) {
      leadingIn &= !forward;
      mixer.addAlone(head.position, !forward);
    } else if (forward && leadingIn && stretch == Head.Stretch.FADE_IN) {
      mixer.addLeadIn(head.position);
    } else {
      mixer.add(head.position, turningLevel(stretch == Head.Stretch.FADE_IN));
      faded += forward ? step : 0;
    }
    head.advance(step);
    if (stretch == Head.Stretch.BODY && !head.isShortOfFadeOut()) {
      other.rewind();
      faded = 0;
    } else if (stretch == Head.Stretch.FADE_OUT && !forward && head.hasLeft()) {
      beginRound();
      // Quirk: the forward head, which has just faded in, starts over.
      other.rewind();
    }
  }

  private double turningLevel(boolean rising) {
    double share = rising ? faded / loop.fade : 1 - faded / loop.fade;
    return shape == null
        ? share
        : level(share, rising ? pointOf(shape) : (int) (shape.length() * share));
  }

  /** Where x lies in the shape. */
  private int pointOf(Table curve) {
    return (int) (curve.length() * faded / loop.fade);
  }

  /** S: the share itself, or else a point of the shape. */
  private double level(double share, int point) {
    return shape == null ? share : Recording.point(shape.points(), point);
  }

  private double rate() {
    return Recording.sampleRate(table, instance.sampleRate());
  }

  private int frames() {
    return table.length() / Recording.channels(table);
  }
}
