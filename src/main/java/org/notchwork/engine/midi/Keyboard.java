package org.notchwork.engine.midi;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.notchwork.engine.context.Clock;
import org.notchwork.engine.context.Commons;
import org.notchwork.engine.schedule.ScheduledNote;
import org.notchwork.engine.schedule.Scheduler;
import org.notchwork.format.midifile.Message;
import org.notchwork.lang.score.ScoreEvent;
import org.notchwork.toolkit.midi.KeyScale;
import org.notchwork.toolkit.midi.MidiChannel;
import org.notchwork.toolkit.midi.MidiState;
import org.notchwork.unit.Keystroke;
import org.notchwork.unit.Setup;

/**
 * Starts and releases notes as keys and pedals go down and up.
 *
 * <p>A key that is struck again starts a second note, and each lift ends the oldest. Notes that end
 * together do so from the lowest key up, which decides the instances that later notes reuse.
 */
final class Keyboard {
  private static final int ALL_NOTES_OFF = 123;

  /** Quirk: 127² is 16129, so the hardest stroke stays a little under full scale. */
  private static final double PER_SQUARED_VELOCITY = 1.0 / 16239;

  /** A note that a key has started, and that may since have ended by other means. */
  private static final class Held {
    final ScheduledNote note;
    final Keystroke stroke;

    Held(ScheduledNote note, Keystroke stroke) {
      this.note = note;
      this.stroke = stroke;
    }

    @SuppressWarnings("ReferenceEquality") // an equal stroke may have reused the note
    boolean isOver() {
      return !note.isActive()
          || note.isReleasing()
          || note.keystroke() != stroke
          || !(note.isKeyed() || note.isTied());
    }
  }

  private final MidiSetup flags;
  private final Setup setup;
  private final Clock clock;
  private final MidiState state;
  private final Scheduler scheduler;
  private final int[] openingInstruments;
  private final int[] routedFields;

  /** For each channel, the notes whose keys are down, by {@link #rank}. */
  private final List<NavigableMap<Long, Held>> down = new ArrayList<>();

  /** Likewise, those that only the pedal holds. */
  private final List<NavigableMap<Long, Held>> sustained = new ArrayList<>();

  private long strokes;

  /** A bit for each channel whose pedal is holding notes. */
  private int pedalled;

  Keyboard(MidiSetup flags, Commons commons, Scheduler scheduler, int[] openingInstruments) {
    this.flags = flags;
    this.scheduler = scheduler;
    this.openingInstruments = openingInstruments.clone();
    setup = commons.setup();
    clock = commons.clock();
    state = commons.get(MidiState.KEY);
    routedFields = new int[] {flags.keyField(), flags.velocityField()};
    for (int i = 0; i < Message.CHANNELS; i++) {
      down.add(new TreeMap<>());
      sustained.add(new TreeMap<>());
    }
  }

  void setFileTempo(double tempo) {
    state.setFileTempo(tempo);
  }

  void play(int message) {
    int kind = Message.kind(message);
    if (kind == Message.SYSTEM) {
      return;
    }
    state.log(message);
    int channel = Message.channel(message);
    int first = Message.first(message);
    if (kind == Message.NOTE_ON && Message.second(message) > 0) {
      strike(new Keystroke(channel, first, Message.second(message)));
    } else if (kind == Message.NOTE_ON || kind == Message.NOTE_OFF) {
      lift(channel, first);
    } else if (kind == Message.CONTROLLER && first == ALL_NOTES_OFF && !flags.rawControllers()) {
      // Quirk: it ends the notes of every channel.
      for (int i = 0; i < Message.CHANNELS; i++) {
        sustained.get(i).putAll(down.get(i));
        down.get(i).clear();
        release(sustained.get(i));
      }
    } else {
      state.channel(channel).receive(message, scheduler);
    }
    followPedals();
  }

  /** Releases the notes of the pedals that have come up, as massign can also make them do. */
  void followPedals() {
    for (int channel = 0; pedalled >> channel != 0; channel++) {
      if ((pedalled >> channel & 1) != 0 && !state.channel(channel).isPedalDown()) {
        pedalled &= ~(1 << channel);
        release(sustained.get(channel));
      }
    }
  }

  private void strike(Keystroke stroke) {
    int number = state.channel(stroke.channel()).instrument();
    number = number == MidiChannel.UNASSIGNED ? openingInstruments[stroke.channel()] : number;
    ScheduledNote note = scheduler.strike(number, stroke, eventOf(number, stroke), routedFields);
    if (note != null) {
      down.get(stroke.channel()).put(rank(stroke.key(), ++strokes), new Held(note, stroke));
    }
  }

  private ScoreEvent eventOf(int number, Keystroke stroke) {
    double[] fields = new double[Math.max(3, Math.max(flags.keyField(), flags.velocityField()))];
    fields[0] = number;
    fields[1] = clock.seconds() - clock.sectionStart();
    fields[2] = -1;
    KeyScale scale = flags.keyScale();
    if (scale != null) {
      fields[flags.keyField() - 1] = scale.of(stroke.key(), setup);
    }
    if (flags.velocityField() > 0) {
      double velocity = stroke.velocity();
      fields[flags.velocityField() - 1] =
          flags.velocityAsAmplitude()
              ? velocity * velocity * (PER_SQUARED_VELOCITY * setup.fullScale())
              : velocity;
    }
    return ScoreEvent.of(ScoreEvent.Kind.NOTE, fields, null);
  }

  private void lift(int channel, int key) {
    NavigableMap<Long, Held> notes =
        down.get(channel).subMap(rank(key, 0), true, rank(key + 1, 0), false);
    Map.Entry<Long, Held> oldest = notes.pollFirstEntry();
    while (oldest != null && oldest.getValue().isOver()) {
      oldest = notes.pollFirstEntry();
    }
    if (oldest != null && state.channel(channel).isPedalDown()) {
      sustained.get(channel).put(oldest.getKey(), oldest.getValue());
      pedalled |= 1 << channel;
    } else if (oldest != null) {
      scheduler.turnOff(oldest.getValue().note, true);
    }
  }

  private void release(NavigableMap<Long, Held> notes) {
    for (Map.Entry<Long, Held> one = notes.pollFirstEntry();
        one != null;
        one = notes.pollFirstEntry()) {
      if (!one.getValue().isOver()) {
        scheduler.turnOff(one.getValue().note, true);
      }
    }
  }

  /** Orders notes by key and then by age. */
  private static long rank(int key, long stroke) {
    return (long) key << 48 | stroke;
  }
}
