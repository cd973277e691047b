package org.notchwork.lang.score;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A t statement: the length of a beat changes linearly from each of its points to the next. */
final class Tempo {
  private static final Tempo STEADY = new Tempo(List.of());

  private static final class Point {
    double beat;
    double secondsPerBeat;
    double time;
    double slope;
  }

  private final List<Point> points;

  private Tempo(List<Point> points) {
    this.points = points;
  }

  /** One beat per second if there is no statement, or a wrong one. */
  static Tempo of(@Nullable Statement statement, Warnings warnings) {
    if (statement == null) {
      return STEADY;
    }
    List<Point> points = new ArrayList<>();
    for (int field = 1; field <= Math.max(1, statement.fields.length); field += 2) {
      double beat = statement.field(field).exact();
      double perMinute = statement.field(field + 1).exact();
      Point last = points.isEmpty() ? null : points.get(points.size() - 1);
      if (!(perMinute > 0) || (last == null ? beat != 0 : !(beat >= last.beat))) {
        warnings.warn(
            statement.at, "t needs rising beats from 0, each with a tempo above 0; it is ignored");
        return STEADY;
      }
      Point point = last != null && beat == last.beat ? last : new Point();
      point.beat = beat;
      point.secondsPerBeat = 60 / perMinute;
      if (point != last) {
        points.add(point);
      }
      if (last != null && point != last) {
        double mean = (point.secondsPerBeat + last.secondsPerBeat) * 0.5;
        point.time = mean * (beat - last.beat) + last.time;
        last.slope = (mean - last.secondsPerBeat) / (beat - last.beat);
      }
    }
    boolean steady = statement.fields.length == 2 && points.get(0).secondsPerBeat == 1;
    return steady ? STEADY : new Tempo(points);
  }

  double timeOf(double beat) {
    if (points.isEmpty()) {
      return beat;
    }
    int low = 0;
    for (int high = points.size() - 1; low < high; ) {
      int middle = (low + high + 1) >>> 1;
      if (points.get(middle).beat <= beat) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    Point point = points.get(low);
    double beats = beat - point.beat;
    return (point.slope * beats + point.secondsPerBeat) * beats + point.time;
  }

  /** A held note's negative length is scaled like a positive one. */
  double durationOf(double start, double beats) {
    return points.isEmpty()
        ? beats
        : Math.copySign(timeOf(start + Math.abs(beats)) - timeOf(start), beats);
  }
}
