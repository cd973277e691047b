package org.notchwork.engine.midi;

import org.jspecify.annotations.Nullable;
import org.notchwork.format.midifile.Sequence;
import org.notchwork.toolkit.midi.KeyScale;

/**
 * What the flags say about MIDI. A p-field that is 0 gets nothing.
 *
 * @param endsWithFile whether the performance stops when the file does
 * @param keyScale how the key is given to {@code keyField}; null if it is not
 * @param velocityAsAmplitude whether {@code velocityField} gets a share of 0dbfs, or 1 to 127
 * @param rawControllers whether controllers are only kept, with no meaning such as the pedal's
 */
public record MidiSetup(
    @Nullable Sequence file,
    boolean endsWithFile,
    int keyField,
    @Nullable KeyScale keyScale,
    int velocityField,
    boolean velocityAsAmplitude,
    boolean rawControllers,
    boolean pressureRestsAtZero) {

  public MidiSetup withoutFile() {
    return new MidiSetup(
        null,
        false,
        keyField,
        keyScale,
        velocityField,
        velocityAsAmplitude,
        rawControllers,
        pressureRestsAtZero);
  }

  /** The periods after which the file stops the performance; infinite if it does not. */
  public double periodsToEnd() {
    return file != null && endsWithFile ? file.period(file.size()) + 1.0 : Double.POSITIVE_INFINITY;
  }
}
