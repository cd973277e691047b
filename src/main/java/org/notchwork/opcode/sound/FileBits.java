package org.notchwork.opcode.sound;

import java.io.IOException;
import org.notchwork.audio.SampleFormat;
import org.notchwork.audio.file.SoundInput;
import org.notchwork.toolkit.file.SoundFiles;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.InitStep;

/** filebit: the bits of an integer sample, or else a negative number that names the coding. */
final class FileBits {
  private FileBits() {}

  static Form form() {
    return InitStep.form("iOut <- TFile, iAllowRaw=1", FileBits::tell);
  }

  private static void tell(Call call) {
    SoundFiles files = call.atInit(SoundFiles.KEY);
    try (SoundInput file = files.open(files.nameOf(call.textOrNumber(0)), 0, 1)) {
      call.controlOut(0).set(of(file));
    } catch (IOException e) {
      throw Fault.unreadable(e);
    }
  }

  /** Below -2 these are libsndfile's numbers for the codings. */
  private static int of(SoundInput file) {
    return switch (file.coding()) {
      case LINEAR -> of(file.format().sampleFormat());
      case MU_LAW -> -16;
      case A_LAW -> -17;
      case IMA_ADPCM -> -18;
      case MICROSOFT_ADPCM -> -19;
      case OTHER ->
          switch (file.format().container()) {
            case FLAC -> of(file.format().sampleFormat());
            case OGG_VORBIS -> -96;
            case MP3 -> -130;
            default -> throw Fault.unsupported("filebit of this file's coding is not supported");
          };
    };
  }

  private static int of(SampleFormat format) {
    return format.isInteger() ? format.bits() : format == SampleFormat.FLOAT ? -1 : -2;
  }
}
