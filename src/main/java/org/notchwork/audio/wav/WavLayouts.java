package org.notchwork.audio.wav;

import org.notchwork.audio.Container;
import org.notchwork.audio.pcm.ChunkLayout;

/** The two ways in which WAV chunks are laid out. */
final class WavLayouts {
  static final ChunkLayout RIFF =
      new ChunkLayout(
          Container.WAV,
          4,
          4,
          2,
          false,
          "data",
          "fmt ds64smpl",
          "LISTid3 ID3 cue bextfactinstacidiXMLJUNKPEAKCSET",
          "factJUNKjunkPAD FLLRfllrPEAKlevlMD5 ovwfelm1elmominf");
  static final ChunkLayout WAVE64 =
      new ChunkLayout(Container.W64, 16, 8, 8, true, "data", "fmt ", "factbext", "factjunklevl");

  private WavLayouts() {}
}
