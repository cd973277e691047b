package org.notchwork.render.patch;

import java.util.List;

/** Carries out one move, a control period at a time. A glide is a straight line. */
final class Mover {
  /** Where the values go. */
  interface Target {
    void take(double number, String text);
  }

  private final Move move;
  private final Target target;
  private final double controlRate;
  private final long firstPeriod;
  private int next;

  /** Nothing happens before {@code firstPeriod}, even if it is due. */
  Mover(Move move, Target target, double controlRate, long firstPeriod) {
    this.move = move;
    this.target = target;
    this.controlRate = controlRate;
    this.firstPeriod = firstPeriod;
  }

  /** Does what is due before a period, and returns how many periods it then has nothing to do. */
  long advance(long period) {
    List<Move.Point> points = move.points();
    while (next < points.size() && periodOf(points.get(next)) <= period) {
      Move.Point point = points.get(next++);
      target.take(point.number(), point.text());
    }
    if (next == points.size()) {
      return Long.MAX_VALUE;
    }
    Move.Point to = points.get(next);
    Move.Point from = next == 0 ? to : points.get(next - 1);
    if (!move.glides() || from.number() == to.number()) {
      return periodOf(to) - period;
    }
    double part = (period / controlRate - from.seconds()) / (to.seconds() - from.seconds());
    target.take(from.number() + Math.max(0, part) * (to.number() - from.number()), from.text());
    return 1;
  }

  private long periodOf(Move.Point point) {
    return Math.max(firstPeriod, Math.round(point.seconds() * controlRate));
  }
}
