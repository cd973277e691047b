package org.notchwork.audio;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Walks the chunks of a WAV or AIFF file: up to the samples, and on request those after them. */
abstract class Chunks implements PcmDecoder.Trailer {
  final ByteSource in;

  /** Where the chunk of the samples ends; -1 if that is not known, or has been passed. */
  long samplesEnd = -1;

  Chunks(ByteSource in) {
    this.in = in;
  }

  /** Reads as much of a chunk as matters. */
  abstract void chunk(String tag, long size) throws IOException;

  abstract @Nullable SamplerInfo sampler();

  /** Stops after the head of the chunk with a tag, and returns its size. */
  final long walkTo(String wanted) throws IOException {
    while (true) {
      String tag = in.readTag();
      long size = in.readUnsigned(4);
      if (tag.equals(wanted)) {
        return size;
      }
      pass(tag, size);
    }
  }

  private void pass(String tag, long size) throws IOException {
    for (char c : tag.toCharArray()) {
      if (c < ' ' || c > '~') {
        throw in.damaged("there is no chunk where one should start");
      }
    }
    long end = in.position() + size;
    chunk(tag, size);
    in.skip(end - in.position());
    skipPadding();
  }

  private void skipPadding() throws IOException {
    if (in.position() % 2 == 1 && !in.atEnd() && in.peek(0) == 0) {
      in.skip(1);
    }
  }

  @Override
  public final @Nullable SamplerInfo read(boolean atEndOfSamples) throws IOException {
    if (atEndOfSamples && samplesEnd >= 0) {
      try {
        in.skip(samplesEnd - in.position());
        samplesEnd = -1;
        skipPadding();
        while (in.ready(8) == 8) {
          pass(in.readTag(), in.readUnsigned(4));
        }
      } catch (SoundFileException junkAfterSamples) {
        return sampler(); // editors and taggers leave it there, and the sound is whole
      }
    }
    return sampler();
  }
}
