package org.notchwork.cli.crosscheck.probe;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * How far two sides are apart at each probe, window by window. An error is a share of the probe's
 * scale, which is its largest mean size in any window, and is 1 if the sides ran it unequally
 * often.
 */
public final class Survey {
  /** No scale is smaller, so that a value that is itself only rounding does not count. */
  private static final double LEAST_SCALE = 1e-6;

  private static final int BUSY_RUNS = 200;

  private final Plan plan;
  private final Map<Probe, double[]> errors = new HashMap<>();
  private final Map<Probe, Double> scales = new HashMap<>();
  private final Set<Site> busy = new HashSet<>();
  private final double[] runs;
  private int closed;

  /** The scales of {@code wider} are kept where they are larger. */
  public Survey(
      Plan plan, Printout one, Printout other, Map<Probe, Double> wider, double fullScale) {
    this.plan = plan;
    runs = new double[plan.windows()];
    double[][] a = sums(one);
    double[][] b = sums(other);
    List<Probe> probes = plan.probes();
    for (int id = 0; id < probes.size(); id++) {
      Probe probe = probes.get(id);
      double scale = wider.getOrDefault(probe, LEAST_SCALE * (probe.isSignal() ? fullScale : 1));
      double[] x = a[id];
      double[] y = b[id];
      for (int at = 0; at < x.length; at += 3) {
        double size = Math.min(x[at + 2] / x[at], y[at + 2] / y[at]);
        scale = size > scale && Double.isFinite(size) ? size : scale;
      }
      double[] error = new double[plan.windows()];
      for (int window = 0; window < error.length; window++) {
        int at = 3 * window;
        runs[window] += Math.max(x[at], y[at]);
        if (x[at] > BUSY_RUNS * plan.step()) {
          busy.add(probe.site);
        }
        double apart = Math.max(distance(x[at + 1], y[at + 1]), distance(x[at + 2], y[at + 2]));
        error[window] = x[at] != y[at] ? 1 : Math.min(1, apart / Math.max(1, x[at]) / scale);
      }
      scales.put(probe, scale);
      errors.put(probe, error);
    }
  }

  /** Two NaNs are equal, since a string in a p-field is one. */
  public static double distance(double a, double b) {
    if (a == b || (Double.isNaN(a) && Double.isNaN(b))) {
      return 0;
    }
    return Double.isFinite(a - b) ? Math.abs(a - b) : Double.POSITIVE_INFINITY;
  }

  private double[][] sums(Printout printout) {
    double[][] sums = new double[plan.probes().size()][3 * plan.windows()];
    for (Printout.Reading line : printout.readings()) {
      int window = (int) line.value(0);
      if (window >= 0 && window < plan.windows()) {
        closed = Math.max(closed, window + 1);
        for (int i = 0; i < line.size() - 1 && line.place + i / 3 < sums.length; i++) {
          sums[line.place + i / 3][3 * window + i % 3] = line.value(i + 1);
        }
      }
    }
    return sums;
  }

  public Plan plan() {
    return plan;
  }

  /** How many windows were printed. The last one in which a note sounds may not be. */
  public int closed() {
    return closed;
  }

  /** How many lines a trace of one window would have. */
  public double runs(int window) {
    return runs[window];
  }

  /** The sites that run very often in a period, as in a loop that fills a table. */
  public Set<Site> busy() {
    return busy;
  }

  public Map<Probe, Double> scales() {
    return scales;
  }

  public double error(Probe probe, int window) {
    double[] error = errors.get(probe);
    return error == null ? 0 : error[window];
  }

  /** The worst in the windows before {@code end}. */
  public double worst(Probe probe, int end) {
    double worst = 0;
    for (int window = 0; window < Math.min(end, plan.windows()); window++) {
      worst = Math.max(worst, error(probe, window));
    }
    return worst;
  }

  /** The first window in which a probe is beyond its limit, or -1. */
  public int firstBeyond(Map<Probe, Double> limits) {
    for (int window = 0; window < closed; window++) {
      for (Map.Entry<Probe, Double> limit : limits.entrySet()) {
        if (error(limit.getKey(), window) > limit.getValue()) {
          return window;
        }
      }
    }
    return -1;
  }
}
