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

/** mp3in: an MP3 file as it is, whatever its sample rate, in stereo or mixed to mono. */
final class Mp3In extends Opcode {
  private static final int USUAL_BUFFER_BYTES = 9216;

  private final Environment environment;
  private final double[][] outputs;
  private @Nullable Mp3Sound sound;
  private long position;

  private Mp3In(Call call) {
    super(call);
    environment = call.environment();
    outputs = call.audioOuts();
  }

  static List<Form> forms() {
    String inputs = " <- TFile, iSeconds=0, iFormat=0, iSkip=0, iBuffer=0";
    return List.of(
        Form.of("aOut" + inputs, Mp3In::new), Form.of("aLeft, aRight" + inputs, Mp3In::new));
  }

  @Override
  public void init() {
    if (sound != null && call.control(3).get() != 0) {
      return;
    }
    sound = new Mp3Sound(environment, environment.get(SoundFiles.KEY).nameOf(call.textOrNumber(0)));
    int rate = sound.format().sampleRate();
    if (rate != Numbers.round(instance.sampleRate())) {
      instance.warn("the file's sample rate is " + rate + ", so its pitch and speed change");
    }
    // Quirk: the last bufferful of what is skipped is played after all.
    int bytes = call.control(4).get() > 0 ? (int) call.control(4).get() : USUAL_BUFFER_BYTES;
    int bufferFrames = Math.max(1, bytes / (Short.BYTES * outputs.length));
    int skipped = (int) (call.control(1).get() * instance.sampleRate());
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
