package org.notchwork.opcode.reverb;

import java.util.Arrays;
import org.notchwork.toolkit.spectrum.RealFourier;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Instance;

/**
 * Convolves one signal with an impulse response for each channel, a block at a time.
 *
 * <p>A response is cut into parts of one block. The output's spectrum is the sum over j of part j's
 * spectrum times that of the two input blocks which ended j blocks ago. The second half of its
 * inverse transform is free of wrap-around.
 */
final class Partitions {
  private static final int MAX_BLOCK = 1 << 20;
  private static final int MAX_PARTS = 1 << 18;
  private static final int MAX_SAMPLES = 1 << 24;

  /** A response, sample by sample. */
  interface Response {
    double at(int channel, long sample);
  }

  private record Bins(double[] real, double[] imaginary) {
    Bins(int block) {
      this(new double[block + 1], new double[block + 1]);
    }

    void clear() {
      Arrays.fill(real, 0);
      Arrays.fill(imaginary, 0);
    }
  }

  final int block;

  /** For each channel, the output for the block that was last completed. */
  final double[][] outputs;

  private final RealFourier fourier;
  private final Bins[][] responses;
  private final Bins[] past;
  private final Bins sum;
  private final double[] input;
  private final double[] scratch;
  private int newest;
  private int filled;

  Partitions(int channels, long block, long length) {
    if (block > MAX_BLOCK) {
      throw Fault.limit("a partition may be at most " + MAX_BLOCK + " samples long");
    }
    long parts = (length + block - 1) / block;
    if (parts > MAX_PARTS || parts * block * (channels + 1) > MAX_SAMPLES) {
      throw Fault.limit(
          "a convolution may have at most %d partitions, and hold at most %d samples"
              .formatted(MAX_PARTS, MAX_SAMPLES));
    }
    this.block = (int) block;
    fourier = new RealFourier(2 * this.block);
    outputs = new double[channels][this.block];
    responses = new Bins[channels][];
    Arrays.setAll(responses, channel -> spectra((int) parts));
    past = spectra((int) parts);
    sum = new Bins(this.block);
    input = new double[2 * this.block];
    scratch = new double[2 * this.block];
  }

  private Bins[] spectra(int count) {
    Bins[] spectra = new Bins[count];
    Arrays.setAll(spectra, i -> new Bins(block));
    return spectra;
  }

  boolean fits(long otherBlock, long length) {
    return otherBlock == block && (length + block - 1) / block == past.length;
  }

  int parts() {
    return past.length;
  }

  /** Starts from silence. The response is read to the end of its last part. */
  void load(Response response, Instance instance) {
    for (int part = 0; part < past.length; part++) {
      instance.checkCancelled();
      loadPart(part, response);
    }
    silence();
  }

  /** Starts from silence, with no response. */
  void empty() {
    for (int part = 0; part < past.length; part++) {
      emptyPart(part);
    }
    silence();
  }

  void loadPart(int part, Response response) {
    Arrays.fill(scratch, block, 2 * block, 0);
    for (int channel = 0; channel < outputs.length; channel++) {
      for (int i = 0; i < block; i++) {
        scratch[i] = response.at(channel, (long) part * block + i);
      }
      Bins bins = responses[channel][part];
      fourier.forward(scratch, bins.real, bins.imaginary);
    }
  }

  void emptyPart(int part) {
    for (Bins[] response : responses) {
      response[part].clear();
    }
  }

  /** Forgets all input, and keeps the responses. */
  void silence() {
    for (Bins bins : past) {
      bins.clear();
    }
    for (double[] output : outputs) {
      Arrays.fill(output, 0);
    }
    Arrays.fill(input, 0);
    filled = 0;
  }

  /** The samples so far in the present block. */
  /**
   * After {@link #silence}: stores input in the place of a block so many after the next. Less than
   * a block is not transformed, and so passes for a packed spectrum.
   */
  void misplace(double[] samples, int start, int count, int blocksOn) {
    Bins bins = past[(newest + 1 + blocksOn) % past.length];
    Arrays.fill(scratch, 0);
    System.arraycopy(samples, start, scratch, 0, count);
    if (count == block) {
      fourier.forward(scratch, bins.real, bins.imaginary);
      return;
    }
    for (int k = 0; k < block; k++) {
      bins.real[k] = scratch[2 * k];
      bins.imaginary[k] = k == 0 ? 0 : scratch[2 * k + 1];
    }
    bins.real[block] = scratch[1];
  }

  /** After {@link #silence}: as {@link #take} of zeros. */
  boolean skip(int count) {
    filled += count;
    return filled == block;
  }

  int filled() {
    return filled;
  }

  /** Takes no more than the block has room for, and says whether it is then full. */
  boolean take(double[] samples, int start, int count) {
    System.arraycopy(samples, start, input, block + filled, count);
    filled += count;
    return filled == block;
  }

  /** Turns a full block into {@link #outputs}. */
  void convolve() {
    remember(input);
    System.arraycopy(input, block, input, 0, block);
    for (int channel = 0; channel < outputs.length; channel++) {
      sumToScratch(channel);
      System.arraycopy(scratch, block, outputs[channel], 0, block);
    }
  }

  /**
   * In place of {@link #convolve}, for one channel whose response changes: transforms the block by
   * itself and overlaps the results. The first half of the input then holds the overhang.
   */
  void convolveAndOverlap() {
    System.arraycopy(input, block, scratch, 0, block);
    Arrays.fill(scratch, block, 2 * block, 0);
    remember(scratch);
    sumToScratch(0);
    for (int i = 0; i < block; i++) {
      outputs[0][i] = scratch[i] + input[i];
    }
    System.arraycopy(scratch, block, input, 0, block);
  }

  private void remember(double[] samples) {
    newest = (newest + 1) % past.length;
    fourier.forward(samples, past[newest].real, past[newest].imaginary);
    filled = 0;
  }

  private void sumToScratch(int channel) {
    sum.clear();
    for (int age = 0; age < past.length; age++) {
      addProduct(responses[channel][age], past[newest - age + (age > newest ? past.length : 0)]);
    }
    fourier.inverse(sum.real, sum.imaginary, scratch);
  }

  /** Two plain loops, which the JIT vectorises. */
  private void addProduct(Bins one, Bins other) {
    double[] real = sum.real;
    double[] imaginary = sum.imaginary;
    double[] a = one.real;
    double[] b = one.imaginary;
    double[] c = other.real;
    double[] d = other.imaginary;
    for (int k = 0; k < real.length; k++) {
      real[k] += a[k] * c[k] - b[k] * d[k];
    }
    for (int k = 0; k < imaginary.length; k++) {
      imaginary[k] += a[k] * d[k] + b[k] * c[k];
    }
  }
}
