package org.notchwork.audio.caf;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.notchwork.audio.Container;
import org.notchwork.audio.SoundFormat;
import org.notchwork.audio.codec.BitWriter;
import org.notchwork.audio.codec.Metadata;
import org.notchwork.audio.pcm.ChunkWriter;
import org.notchwork.audio.pcm.Pcm;
import org.notchwork.audio.pcm.PcmEncoder;
import org.notchwork.audio.tags.AppleLayout;

/** Writes a Core Audio file, big-endian. */
public final class CafEncoder extends PcmEncoder {
  private final Metadata metadata;

  public CafEncoder(SoundFormat format, Pcm pcm, Metadata metadata) {
    super(format, pcm);
    this.metadata = metadata;
  }

  @Override
  public byte[] header(long frames) {
    long rate = Double.doubleToLongBits(format.sampleRate());
    BitWriter description = new BitWriter().bits(rate >>> 32, 32).bits(rate, 32);
    description.text(!pcm.isCompanded() ? "lpcm" : pcm.code() == Pcm.Code.MU_LAW ? "ulaw" : "alaw");
    description.bits(pcm.format().isInteger() ? 0 : CafReader.FLOAT_FLAG, 32).bits(frameBytes, 32);
    description.bits(1, 32).bits(format.channels(), 32).bits(8 * pcm.bytes(), 32);
    ChunkWriter chunks = new ChunkWriter(CafReader.CAF, true).add("desc", description);
    BitWriter layout = AppleLayout.write(metadata.speakers);
    if (layout != null) {
      chunks.add("chan", layout);
    }
    chunks.addKept(metadata);
    if (!metadata.tags.isEmpty()
        && metadata.chunksFrom(Container.CAF).stream()
            .noneMatch(kept -> kept.id().equals("info"))) {
      BitWriter info = new BitWriter().bits(metadata.tags.size(), 32);
      for (Metadata.Tag tag : metadata.tags) {
        info.utf8(keyOf(tag.name())).bits(0, 8).utf8(tag.value().replace('\0', ' ')).bits(0, 8);
      }
      chunks.add("info", info);
    }
    chunks.head("data", frames < 0 ? -1 : 4 + frames * frameBytes);
    return new BitWriter()
        .text("caff")
        .bits(1, 16)
        .bits(0, 16)
        .bytes(chunks.toBytes())
        .bits(0, 32)
        .toBytes();
  }

  private static String keyOf(String name) {
    for (String[] pair : CafReader.KEYS) {
      if (pair[1].equals(name)) {
        return pair[0];
      }
    }
    return name.toLowerCase(Locale.ROOT);
  }

  @Override
  public List<String> dropped(Metadata all) {
    Set<Metadata.Part> held = EnumSet.of(Metadata.Part.TAGS);
    if (AppleLayout.holds(all.speakers)) {
      held.add(Metadata.Part.SPEAKERS);
    }
    return all.beyond(held, Set.of(Container.CAF));
  }
}
