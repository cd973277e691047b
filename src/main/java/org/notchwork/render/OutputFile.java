package org.notchwork.render;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.notchwork.audio.file.SoundOutput;
import org.notchwork.audio.file.Target;
import org.notchwork.render.options.Formats;
import org.notchwork.toolkit.file.SoundFiles;
import org.notchwork.unit.Setup;

/** A render's sound file, in the format that the flags and its name ask for. */
public final class OutputFile implements Sink, Closeable {
  private final SoundOutput writer;
  private final double gain;

  private OutputFile(SoundOutput writer, Target target, Setup setup) {
    this.writer = writer;
    gain = SoundFiles.isUnscaled(target.format, target.metadata) ? setup.fullScale() : 1;
  }

  public static OutputFile at(Path path, Compiled piece) throws IOException {
    Target target = targetOf(path.toString(), piece);
    return new OutputFile(
        SoundOutput.create(piece.options().folder.toWrite(path), path.toString(), target),
        target,
        piece.setup());
  }

  public static OutputFile on(OutputStream stream, String name, Compiled piece) throws IOException {
    Target target = targetOf(name, piece);
    return new OutputFile(SoundOutput.create(stream, name, target), target, piece.setup());
  }

  private static Target targetOf(String name, Compiled piece) {
    return Formats.target(
        piece.options(),
        name,
        (int) Math.round(piece.setup().sampleRate()),
        piece.setup().channels());
  }

  public SoundOutput writer() {
    return writer;
  }

  @Override
  public void write(double[] samples, int frames) throws IOException {
    if (gain != 1) {
      for (int i = 0; i < frames * writer.format().channels(); i++) {
        samples[i] *= gain;
      }
    }
    writer.write(samples, frames);
  }

  @Override
  public void close() throws IOException {
    writer.close();
  }
}
