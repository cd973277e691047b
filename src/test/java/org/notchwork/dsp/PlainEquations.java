package org.notchwork.dsp;

/** The phasers' difference equations, one stage at a time: what the tuned kernels are held to. */
public final class PlainEquations {
  private final double radiansPerHertz;
  private final double[] first;
  private final double[] second;
  private final double[] a;
  private final double[] b;
  private int stages;
  private double beta;
  private double feedback;
  private double output;

  public PlainEquations(double sampleRate, int order) {
    radiansPerHertz = Math.PI / sampleRate;
    first = new double[order];
    second = new double[order];
    a = new double[order];
    b = new double[order];
    stages = order;
  }

  /** Runs only so many first-order stages; the others keep their state. */
  void useStages(int count) {
    stages = count;
  }

  public void tuneFirstOrder(double hertz, double gain) {
    double w = radiansPerHertz * Math.abs(hertz);
    beta = (1 - w) / (1 + w);
    feedback = gain;
  }

  public double firstOrder(double input) {
    double x = input + output * feedback;
    for (int j = 0; j < stages; j++) {
      second[j] = beta * (x + second[j]) - first[j];
      first[j] = x;
      x = second[j];
    }
    output = x;
    return x;
  }

  public void tuneSecondOrder(double hertz, double q, boolean linear, double apart, double gain) {
    double ratio = 1;
    for (int j = 0; j < a.length; j++) {
      double f = linear ? hertz + hertz * apart * j : hertz * ratio;
      ratio *= apart;
      double radius = Math.exp(-(f * radiansPerHertz / q));
      a[j] = radius * radius;
      b[j] = -2 * radius * Math.cos(f * (2 * radiansPerHertz));
    }
    feedback = gain;
  }

  public double secondOrder(double input) {
    double x = input + output * feedback;
    for (int j = 0; j < a.length; j++) {
      double v = x - b[j] * first[j] - a[j] * second[j];
      x = a[j] * v + b[j] * first[j] + second[j];
      second[j] = first[j];
      first[j] = v;
    }
    output = x;
    return x;
  }
}
