package org.notchwork.render.frontend;

import java.util.List;

/** Carries out one setting, a control period at a time. */
final class Automation {
  /** Where the values go. */
  interface Target {
    void take(double number, String text);
  }

  private final Setting setting;
  private final Target target;
  private final double controlRate;
  private final long firstPeriod;
  private int next;

  /** Nothing happens before {@code firstPeriod}, even if it is due. */
  Automation(Setting setting, Target target, double controlRate, long firstPeriod) {
    this.setting = setting;
    this.target = target;
    this.controlRate = controlRate;
    this.firstPeriod = firstPeriod;
  }

  Setting setting() {
    return setting;
  }

  /** Does what is due before a period, and returns how many periods it then has nothing to do. */
  long advance(long period) {
    List<Setting.Point> points = setting.points();
    while (next < points.size() && periodOf(points.get(next)) <= period) {
      Setting.Point point = points.get(next++);
      target.take(point.number(), point.text());
    }
    if (next == points.size()) {
      return Long.MAX_VALUE;
    }
    Setting.Point to = points.get(next);
    Setting.Point from = next == 0 ? to : points.get(next - 1);
    if (!setting.glides() || from.number() == to.number()) {
      return periodOf(to) - period;
    }
    target.take(setting.between(from, to, period / controlRate), from.text());
    return 1;
  }

  private long periodOf(Setting.Point point) {
    return Math.max(firstPeriod, Math.round(point.seconds() * controlRate));
  }
}
