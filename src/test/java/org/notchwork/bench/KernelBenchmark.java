package org.notchwork.bench;

import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.notchwork.dsp.Phaser1;
import org.notchwork.dsp.Phaser2;
import org.notchwork.dsp.PlainEquations;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Time per sample of the kernels beside the plain equations, both retuned for every block. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(KernelBenchmark.BLOCK)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class KernelBenchmark {
  static final int BLOCK = 32;
  private static final double RATE = 44100;
  private static final double FEEDBACK = 0.7;

  @Param({"4", "8", "64", "512", "max"})
  public String order;

  private final double[] input = new Random(1).doubles(BLOCK, -1, 1).toArray();
  private final double[] output = new double[BLOCK];
  private Phaser1 phaser1;
  private Phaser2 phaser2;
  private PlainEquations plain1;
  private PlainEquations plain2;
  private double phase;

  @Setup
  public void prepare() {
    boolean most = order.equals("max");
    phaser1 = new Phaser1(RATE, most ? Phaser1.MAX_ORDER : Integer.parseInt(order));
    phaser2 = new Phaser2(RATE, most ? Phaser2.MAX_ORDER : Integer.parseInt(order));
    phaser1.setFeedback(FEEDBACK);
    phaser2.setFeedback(FEEDBACK);
    plain1 = new PlainEquations(RATE, phaser1.order());
    plain2 = new PlainEquations(RATE, phaser2.order());
  }

  private double nextFrequency() {
    phase = phase < 1 ? phase + 1e-5 : -1;
    return 200 + 100 * Math.abs(phase);
  }

  @Benchmark
  public double[] phaser1() {
    phaser1.setFrequency(nextFrequency());
    phaser1.process(input, output, 0, BLOCK);
    return output;
  }

  @Benchmark
  public double[] phaser2() {
    phaser2.setFrequency(nextFrequency());
    phaser2.process(input, output, 0, BLOCK);
    return output;
  }

  @Benchmark
  public double[] plainPhaser1() {
    plain1.tuneFirstOrder(nextFrequency(), FEEDBACK);
    for (int n = 0; n < BLOCK; n++) {
      output[n] = plain1.firstOrder(input[n]);
    }
    return output;
  }

  @Benchmark
  public double[] plainPhaser2() {
    plain2.tuneSecondOrder(nextFrequency(), 1, true, 1, FEEDBACK);
    for (int n = 0; n < BLOCK; n++) {
      output[n] = plain2.secondOrder(input[n]);
    }
    return output;
  }
}
