package org.notchwork.opcode.level;

import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * pan2: places a signal by equal power (0), square roots (1), straight lines (2), or equal power
 * with 0 as the centre (3).
 *
 * <p>Quirk, unseen -1: a note that starts at a k-rate position of -1 keeps the instance's last
 * gains, except with straight lines. Quirk, panned twice: an input that is also the output written
 * first, the right but for law 3, reaches the other side already scaled.
 */
final class Pan extends Opcode {
  private static final int ROOTS = 1;
  private static final int LINES = 2;
  private static final int CENTRED = 3;

  private final Signal left = call.signalOut("aLeft");
  private final Signal right = call.signalOut("aRight");
  private final Signal in = call.signal("aIn");
  private final Signal position = call.signal("xPosition");
  private final Control lawArgument = call.control("iLaw=0");
  private int law;
  private double designedPosition;
  private double firstGain;
  private double secondGain;

  Pan(Call call) {
    super(call);
  }

  @Override
  public void init() {
    law = Numbers.round(lawArgument.get());
    if (law < 0 || law > CENTRED) {
      throw new Fault("the panning law must be from 0 to 3, not " + law);
    }
    designedPosition = position.isAudio() || law == LINES ? Double.NaN : -1;
  }

  private void moveTo(double place) {
    if (place == designedPosition) {
      return;
    }
    designedPosition = place;
    if (law == ROOTS || law == LINES) {
      firstGain = law == ROOTS ? Math.sqrt(place) : place;
      secondGain = law == ROOTS ? Math.sqrt(1 - place) : 1 - place;
      return;
    }
    double sine = Numbers.sin(Math.PI / 2 * place);
    double cosine = Numbers.cos(Math.PI / 2 * place);
    firstGain = law == CENTRED ? Math.sqrt(0.5) * (cosine + sine) : sine;
    secondGain = law == CENTRED ? Math.sqrt(0.5) * (cosine - sine) : cosine;
  }

  @Override
  public void perform(int from, int to) {
    double[] source = in.samples();
    double[] first = (law == CENTRED ? left : right).samples();
    double[] second = (law == CENTRED ? right : left).samples();
    int stride = position.isAudio() ? 1 : position.varies() ? instance.ksmps() : to - from;
    if (stride == 1) {
      for (int i = from; i < to; i++) {
        moveTo(position.at(i));
        first[i] = source[i] * firstGain;
        second[i] = source[i] * secondGain;
      }
      return;
    }
    for (int start = from; start < to; start += stride) {
      moveTo(position.at(start));
      for (int i = start, end = Math.min(start + stride, to); i < end; i++) {
        first[i] = source[i] * firstGain;
        second[i] = source[i] * secondGain;
      }
    }
  }
}
