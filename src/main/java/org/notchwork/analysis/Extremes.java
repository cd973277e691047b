package org.notchwork.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/**
 * Finds a phaser's dips and peaks. The grid follows the chain's phase, which only falls, so however
 * narrow a notch is it cannot lie between two points.
 */
final class Extremes {
  private static final int COARSE_STEPS = 256;
  private static final double NARROWEST = 1e-12;
  private static final double ROUNDING = 1e-12;
  private static final int PEAKS_REFINED = 64;

  private record Point(double omega, double phase, double gain) {}

  private final DoubleUnaryOperator phaseAt;
  private final DoubleBinaryOperator gainAt;
  private final double phaseStep;
  private final List<Point> grid = new ArrayList<>();

  /** {@code margin} is how far the feedback is from ±1, which is how wide its resonances are. */
  Extremes(DoubleUnaryOperator phaseAt, DoubleBinaryOperator gainAt, double margin) {
    this.phaseAt = phaseAt;
    this.gainAt = gainAt;
    phaseStep = Math.max(0.1, Math.min(0.7, margin));
    grid.add(pointAt(0));
    for (int i = 1; i <= COARSE_STEPS; i++) {
      extendTo(pointAt(Math.PI * i / COARSE_STEPS));
    }
  }

  private Point pointAt(double omega) {
    double phase = phaseAt.applyAsDouble(omega);
    return new Point(omega, phase, gainAt.applyAsDouble(omega, phase));
  }

  private void extendTo(Point end) {
    Point last = grid.get(grid.size() - 1);
    if (Math.abs(last.phase() - end.phase()) > phaseStep
        && end.omega() - last.omega() > NARROWEST) {
      extendTo(pointAt((last.omega() + end.omega()) / 2));
      extendTo(end);
    } else {
      grid.add(end);
    }
  }

  List<Double> minima() {
    return turningPoints(-1).mapToObj(i -> refine(i, GoalType.MINIMIZE).omega()).toList();
  }

  double highest() {
    Comparator<Integer> byGain = Comparator.comparingDouble(i -> -grid.get(i).gain());
    Stream<Point> peaks =
        turningPoints(1)
            .boxed()
            .sorted(byGain)
            .limit(PEAKS_REFINED)
            .map(i -> refine(i, GoalType.MAXIMIZE));
    return Stream.concat(peaks, grid.stream()).mapToDouble(Point::gain).max().orElseThrow();
  }

  private IntStream turningPoints(int sign) {
    return IntStream.range(1, grid.size() - 1)
        .filter(
            i -> {
              double rise = sign * (grid.get(i).gain() - grid.get(i - 1).gain());
              double fall = sign * (grid.get(i).gain() - grid.get(i + 1).gain());
              return rise > 0 && fall >= 0 && rise + fall > ROUNDING;
            });
  }

  private Point refine(int index, GoalType goal) {
    SearchInterval around =
        new SearchInterval(
            grid.get(index - 1).omega(), grid.get(index + 1).omega(), grid.get(index).omega());
    UnivariateObjectiveFunction power =
        new UnivariateObjectiveFunction(omega -> Math.pow(pointAt(omega).gain(), 2));
    return pointAt(
        new BrentOptimizer(1e-14, 1e-18)
            .optimize(MaxEval.unlimited(), power, goal, around)
            .getPoint());
  }
}
