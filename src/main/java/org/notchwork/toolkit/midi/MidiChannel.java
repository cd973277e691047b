package org.notchwork.toolkit.midi;

import java.util.Arrays;
import org.notchwork.format.midifile.Message;
import org.notchwork.unit.Notes;

/** One MIDI channel: where its controllers stand, and which instrument it plays. */
public final class MidiChannel {
  /** For a channel that still plays the instrument that it began with. */
  public static final int UNASSIGNED = 0;

  public static final int MUTED = -1;

  private static final int DATA_ENTRY = 6;
  private static final int VOLUME = 7;
  private static final int BALANCE = 8;
  private static final int PAN = 10;
  private static final int EXPRESSION = 11;
  private static final int PEDAL = 64;
  private static final int OWN_PARAMETER_LOW = 98;
  private static final int OWN_PARAMETER_HIGH = 99;
  private static final int PARAMETER_LOW = 100;
  private static final int PARAMETER_HIGH = 101;
  private static final int FIRST_NOT_KEPT = 111;
  private static final int RESET = 121;
  private static final int FULL = 127;
  private static final int CENTRE = 64;

  private final boolean raw;
  private final double restingPressure;
  private final double[] controllers = new double[Message.VALUES];
  private final double[] keyPressures = new double[Message.VALUES];
  private final int[] instrumentOfProgram = new int[Message.VALUES];
  private double pressure;
  private double bend;
  private double bendRange;
  private boolean pedalDown;
  private int parameterHigh;
  private int parameterLow;
  private boolean takesData;
  private int program = -1;
  private int instrument = UNASSIGNED;

  MidiChannel(boolean raw, double restingPressure) {
    this.raw = raw;
    this.restingPressure = restingPressure;
    for (int i = 0; i < instrumentOfProgram.length; i++) {
      instrumentOfProgram[i] = i + 1;
    }
    reset();
  }

  /** Puts the controllers at rest. The choice of bank, controller 0, stays unless they are raw. */
  public void reset() {
    Arrays.fill(controllers, raw ? 0 : 1, controllers.length, 0);
    if (!raw) {
      controllers[VOLUME] = FULL;
      controllers[BALANCE] = CENTRE;
      controllers[PAN] = CENTRE;
      controllers[EXPRESSION] = FULL;
    }
    Arrays.fill(keyPressures, restingPressure);
    pressure = restingPressure;
    bend = 0;
    bendRange = 2;
    pedalDown = false;
    takesData = false;
  }

  /** Takes any channel message but a note's. */
  public void receive(int message, Notes notes) {
    int first = Message.first(message);
    int second = Message.second(message);
    switch (Message.kind(message)) {
      case Message.KEY_PRESSURE -> keyPressures[first] = second;
      case Message.CONTROLLER -> control(first, second);
      case Message.PRESSURE -> pressure = first;
      case Message.BEND -> bend = ((second - CENTRE) * Message.VALUES + first) / 8192.0;
      default -> {
        program = first;
        followProgram(notes);
      }
    }
  }

  private void control(int number, int value) {
    if (raw) {
      controllers[number] = value;
    } else if (number == RESET) {
      reset();
    } else if (number == PARAMETER_HIGH || number == OWN_PARAMETER_HIGH) {
      parameterHigh = value;
    } else if (number == PARAMETER_LOW || number == OWN_PARAMETER_LOW) {
      parameterLow = value;
      takesData = parameterHigh != FULL || parameterLow != FULL;
    } else if (number == DATA_ENTRY && takesData) {
      setParameter(value);
    } else if (number < FIRST_NOT_KEPT) {
      controllers[number] = value;
      // Quirk: any value but 0 holds the pedal down, not only those from 64 up.
      pedalDown = number == PEDAL ? value > 0 : pedalDown;
    }
  }

  /** Quirk: Roland's parameters for drum keys land in controllers 0 to 5. */
  private void setParameter(int value) {
    if (parameterHigh == 0 && parameterLow == 0) {
      bendRange = value;
    } else if (parameterLow >= 25 && parameterLow <= 87) {
      switch (parameterHigh) {
        case 24 -> controllers[0] = value - CENTRE;
        case 26 -> controllers[1] = value;
        case 28, 29, 30, 31 -> controllers[parameterHigh - 26] = value;
        default -> {}
      }
    }
  }

  /** A program that has already been chosen wins over the assignment, if it has an instrument. */
  public void assign(int number, Notes notes) {
    instrument = number > 0 ? number : MUTED;
    followProgram(notes);
  }

  private void followProgram(Notes notes) {
    int number = program < 0 ? 0 : instrumentOfProgram[program];
    if (instrument != MUTED && number > 0 && notes.instrument(number) != null) {
      instrument = number;
    }
  }

  public void assignProgram(int programNumber, int instrumentNumber) {
    instrumentOfProgram[programNumber] = instrumentNumber;
  }

  public int instrument() {
    return instrument;
  }

  /** From 0 to 127, or -1 before any has been chosen. */
  public int program() {
    return program;
  }

  public double controller(int number) {
    return controllers[number];
  }

  /** Sets a value that opcodes read, with none of the effects of a message. */
  public void setController(int number, double value) {
    controllers[number] = value;
  }

  public double keyPressure(int key) {
    return keyPressures[key];
  }

  public double pressure() {
    return pressure;
  }

  /** From -1 to just under 1. */
  public double bend() {
    return bend;
  }

  /** In semitones. */
  public double bendRange() {
    return bendRange;
  }

  public boolean isPedalDown() {
    return pedalDown;
  }
}
