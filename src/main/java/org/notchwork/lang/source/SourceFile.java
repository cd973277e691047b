package org.notchwork.lang.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A user's file as text, however it was encoded and however its lines ended. */
public final class SourceFile implements MappedText {
  public static final int MAX_BYTES = 32 << 20;

  private static final char BYTE_ORDER_MARK = '\uFEFF';
  private static final char DOS_END_OF_FILE = 0x1A;
  private static final String RAW_MIDI = "<CsMidifile>";
  private static final int LONGEST_QUOTED_LINE = 4096;

  private final String name;
  private final String text;
  private final @Nullable Path path;
  private volatile int @Nullable [] lineStarts;

  private SourceFile(String name, String raw, @Nullable Path path) {
    this.name = name;
    this.path = path;
    int start = !raw.isEmpty() && raw.charAt(0) == BYTE_ORDER_MARK ? 1 : 0;
    int end = raw.length();
    while (end > start && (raw.charAt(end - 1) == DOS_END_OF_FILE || raw.charAt(end - 1) == 0)) {
      end--;
    }
    this.text = raw.substring(start, end).replace("\r\n", "\n").replace('\r', '\n');
  }

  public static SourceFile of(String name, String text) {
    return new SourceFile(name, text, null);
  }

  /** The name is what messages call it. */
  public static SourceFile read(Path path, String name) {
    if (Files.isDirectory(path)) {
      throw new Refusal(null, name + ": this is a folder, not a file");
    }
    byte[] bytes;
    try (InputStream stream = Files.newInputStream(path)) {
      bytes = stream.readNBytes(MAX_BYTES + 1);
    } catch (NoSuchFileException e) {
      throw new Refusal(null, name + ": no such file");
    } catch (AccessDeniedException e) {
      throw new Refusal(null, name + ": permission denied");
    } catch (IOException e) {
      throw new Refusal(
          null,
          name
              + ": cannot be read: "
              + String.valueOf(e.getMessage()).replace(path.toString(), name));
    }
    if (bytes.length > MAX_BYTES) {
      throw new Refusal(null, name + ": a text file may be at most " + MAX_BYTES + " bytes long");
    }
    return decode(name, bytes, path);
  }

  public static SourceFile decode(String name, byte[] bytes) {
    return decode(name, bytes, null);
  }

  private static SourceFile decode(String name, byte[] bytes, @Nullable Path path) {
    SourceFile file = new SourceFile(name, textOf(bytes), path);
    if (file.text.indexOf(0) >= 0) {
      file = new SourceFile(name, textOf(withoutAttachments(bytes)), path);
    }
    if (file.text.indexOf(0) >= 0) {
      throw new Refusal(null, name + ": this is not a text file");
    }
    return file;
  }

  /**
   * Cuts out the binary data that a .csd may hold outside its sections: a raw MIDI file, and all
   * from a NUL on, where Csound stops reading. It must go before the encoding is guessed.
   */
  private static byte[] withoutAttachments(byte[] bytes) {
    String text = new String(bytes, StandardCharsets.ISO_8859_1);
    int midi = text.indexOf(RAW_MIDI);
    if (midi >= 0) {
      int end = text.indexOf("</CsMidifile>", midi);
      String rest = end < 0 ? "" : text.substring(end);
      text = text.substring(0, midi + RAW_MIDI.length()) + "\n" + rest;
    }
    int nul = text.indexOf(0);
    if (nul >= 0
        && text.lastIndexOf("</CsInstruments>", nul) >= 0
        && text.indexOf("</CsScore>", nul) < 0) {
      text = text.substring(0, nul);
    }
    return text.getBytes(StandardCharsets.ISO_8859_1);
  }

  private static String textOf(byte[] bytes) {
    if (bytes.length >= 2) {
      int first = bytes[0] & 0xFF;
      int second = bytes[1] & 0xFF;
      if ((first == 0xFF && second == 0xFE) || (first != 0 && second == 0)) {
        return new String(bytes, StandardCharsets.UTF_16LE);
      }
      if ((first == 0xFE && second == 0xFF) || (first == 0 && second != 0)) {
        return new String(bytes, StandardCharsets.UTF_16BE);
      }
    }
    String lenient = new String(bytes, StandardCharsets.UTF_8);
    if (lenient.indexOf('\uFFFD') < 0) {
      return lenient;
    }
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException notUtf8) {
      return new String(bytes, Charset.forName("windows-1252")); // Latin-1 and its curly quotes
    }
  }

  public String name() {
    return name;
  }

  /** Where it was read from; null for text that came as a string. */
  public @Nullable Path path() {
    return path;
  }

  @Override
  public String text() {
    return text;
  }

  @Override
  public Position positionOf(int offset) {
    int[] starts = lineStarts();
    int at = Math.min(offset, text.length());
    int found = Arrays.binarySearch(starts, at);
    int line = found >= 0 ? found : -found - 2;
    int end = line + 1 < starts.length ? starts[line + 1] - 1 : text.length();
    String lineText =
        text.substring(starts[line], Math.min(end, starts[line] + LONGEST_QUOTED_LINE));
    return new Position(name, line + 1, at - starts[line] + 1, lineText);
  }

  private int[] lineStarts() {
    int[] starts = lineStarts;
    if (starts == null) {
      starts = new int[64];
      int count = 1;
      for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
        starts = count < starts.length ? starts : Arrays.copyOf(starts, 2 * count);
        starts[count++] = at + 1;
      }
      starts = Arrays.copyOf(starts, count);
      lineStarts = starts;
    }
    return starts;
  }
}
