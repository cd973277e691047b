package org.notchwork.opcode.reverb;

import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.notchwork.audio.file.SoundInput;
import org.notchwork.toolkit.file.PagedSound;
import org.notchwork.toolkit.file.SoundFiles;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.TextOrNumber;
import org.notchwork.unit.value.Control;

/**
 * pconvolve: convolves with the channels of a sound file.
 *
 * <p>Finished blocks wait in a ring. A partition longer than ksmps is late by itself and ksmps; a
 * shorter one is not late, once a period's worth is ready. Quirk: the ring is only twice the longer
 * of the two, so a partition under two periods can overwrite what is still waiting.
 */
final class FileConvolution extends Opcode {
  private static final int MAX_CHANNELS = 4;

  private final double[][] outputs = call.audioOuts("aOut, aOut...");
  private final double[] in = call.audio("aIn");
  private final TextOrNumber name = call.textOrNumber("TFile");
  private final Control partition = call.control("iPartition=0");
  private final Control chosen = call.control("iChannel=0");
  private final SoundFiles files = call.atInit(SoundFiles.KEY);
  private final double[] heard;
  private @Nullable Partitions partitions;
  private double[][] rings = {};
  private int nextOut;
  private int waiting;

  FileConvolution(Call call) {
    super(call);
    heard = new double[in.length];
    call.mayKeepOutputs();
  }

  @Override
  public void init() {
    String file = files.nameOf(name);
    PagedSound sound = files.paged(file, 0, 1);
    int first = firstChannel(file, sound.format.channels());
    if (sound.frames == 0) {
      throw new Fault("'" + file + "' holds no sound");
    }
    if (sound.format.sampleRate() != instance.sampleRate()) {
      instance.warn("'" + file + "' has another sample rate than the orchestra");
    }
    double asked = partition.get() > 0 ? partition.get() : instance.setup().bufferFrames();
    long block = 1;
    while (block < Math.min(asked, Integer.MAX_VALUE)) {
      block *= 2;
    }
    if (partitions == null || !partitions.fits(block, sound.frames)) {
      partitions = new Partitions(outputs.length, block, sound.frames);
    }
    double scale = scaleOf(file);
    partitions.load((channel, frame) -> sample(sound, first + channel, frame) * scale, instance);
    int ksmps = instance.ksmps();
    rings = new double[outputs.length][2 * Math.max(partitions.block, ksmps)];
    nextOut = 0;
    waiting = block > ksmps ? partitions.block + ksmps : 0;
  }

  private double scaleOf(String file) {
    try (SoundInput input = files.open(file, 0, 1)) {
      return files.scaleOf(input) / instance.setup().fullScale();
    } catch (IOException e) {
      throw Fault.unreadable(e);
    }
  }

  private int firstChannel(String file, int channels) {
    int channel = (int) chosen.get();
    if (chosen.get() > 0 && (channel < 1 || channel > Math.min(channels, MAX_CHANNELS))) {
      throw new Fault("channel " + channel + " of '" + file + "' cannot be used");
    }
    int used = channel > 0 ? 1 : channels;
    if (used != outputs.length || used > MAX_CHANNELS) {
      throw new Fault(
          "there must be an output for each channel used, up to 4; '" + file + "' gives " + used);
    }
    return Math.max(channel - 1, 0);
  }

  private static double sample(PagedSound sound, int channel, long frame) {
    if (frame >= sound.frames) {
      return 0;
    }
    int within = (int) (frame % PagedSound.PAGE_FRAMES);
    return sound.page(frame / PagedSound.PAGE_FRAMES)[within * sound.format.channels() + channel];
  }

  /** Time runs through the whole block, also at the edges of a sample-accurate note. */
  @Override
  public void perform(int from, int to) {
    Partitions running = partitions;
    if (running == null) {
      throw Fault.notInitialised();
    }
    int ksmps = instance.ksmps();
    Arrays.fill(heard, 0, ksmps, 0);
    System.arraycopy(in, from, heard, from, to - from);
    for (int i = 0; i < ksmps; ) {
      int count = Math.min(ksmps - i, running.block - running.filled());
      if (running.take(heard, i, count)) {
        instance.checkCancelled();
        running.convolve();
        enqueue(running.outputs);
      }
      i += count;
    }
    if (waiting >= ksmps) {
      dequeue(ksmps);
    }
  }

  private void enqueue(double[][] blocks) {
    int length = blocks[0].length;
    int start = (nextOut + waiting) % rings[0].length;
    int beforeEnd = Math.min(length, rings[0].length - start);
    for (int channel = 0; channel < rings.length; channel++) {
      System.arraycopy(blocks[channel], 0, rings[channel], start, beforeEnd);
      System.arraycopy(blocks[channel], beforeEnd, rings[channel], 0, length - beforeEnd);
    }
    waiting += length;
  }

  private void dequeue(int length) {
    int beforeEnd = Math.min(length, rings[0].length - nextOut);
    for (int channel = 0; channel < rings.length; channel++) {
      System.arraycopy(rings[channel], nextOut, outputs[channel], 0, beforeEnd);
      System.arraycopy(rings[channel], 0, outputs[channel], beforeEnd, length - beforeEnd);
    }
    nextOut = (nextOut + length) % rings[0].length;
    waiting -= length;
  }
}
