package org.notchwork.opcode.sound;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.notchwork.toolkit.file.Mp3Sound;
import org.notchwork.toolkit.file.SoundFiles;
import org.notchwork.unit.Call;
import org.notchwork.unit.Environment;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.TextOrNumber;
import org.notchwork.unit.value.Control;

/** mp3in: an MP3 file as it is, whatever its sample rate, in stereo or mixed to mono. */
final class Mp3In extends Opcode {
  private static final int USUAL_BUFFER_BYTES = 9216;

  private final TextOrNumber name = call.textOrNumber("TFile");
  private final Control seconds = call.controls("iSeconds=0, iFormat=0")[0];
  private final Control skip = call.control("iSkip=0");
  private final Control buffer = call.control("iBuffer=0");
  private final SoundFiles files = call.atInit(SoundFiles.KEY);
  private final Environment environment = call.environment();
  private final double[][] outputs;
  private @Nullable Mp3Sound sound;
  private long position;

  private Mp3In(Call call, String channels) {
    super(call);
    outputs = call.audioOuts(channels);
  }

  static List<Form> forms() {
    return List.of(
        Form.of(call -> new Mp3In(call, "aOut")),
        Form.of(call -> new Mp3In(call, "aLeft, aRight")));
  }

  @Override
  public void init() {
    if (sound != null && skip.get() != 0) {
      return;
    }
    sound = new Mp3Sound(environment, files.nameOf(name));
    int rate = sound.format().sampleRate();
    if (rate != Numbers.round(instance.sampleRate())) {
      instance.warn("the file's sample rate is " + rate + ", so its pitch and speed change");
    }
    // Quirk: the last bufferful of what is skipped is played after all.
    int bytes = buffer.get() > 0 ? (int) buffer.get() : USUAL_BUFFER_BYTES;
    if (bytes % Short.BYTES != 0) {
      throw new Fault(
          "the buffer needs an even size, since Csound splits samples in " + bytes + " bytes");
    }
    int bufferFrames = Math.max(1, bytes / (Short.BYTES * outputs.length));
    int skipped = (int) (seconds.get() * instance.sampleRate());
    position = skipped <= 0 ? 0 : (long) (skipped - 1) / bufferFrames * bufferFrames;
  }

  @Override
  public void perform(int from, int to) {
    Mp3Sound file = sound;
    if (file == null) {
      throw Fault.notInitialised();
    }
    double scale = instance.setup().fullScale();
    for (int i = from; i < to; i++, position++) {
      for (int channel = 0; channel < outputs.length; channel++) {
        outputs[channel][i] =
            file.sample(position, outputs.length == 1 ? Mp3Sound.MIXED : channel) * scale;
      }
    }
  }
}
