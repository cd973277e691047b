package org.notchwork.format.midifile;

/** A MIDI message of up to three bytes, packed into an int that is never 0. */
public final class Message {
  public static final int NOTE_OFF = 0x80;
  public static final int NOTE_ON = 0x90;
  public static final int KEY_PRESSURE = 0xA0;
  public static final int CONTROLLER = 0xB0;
  public static final int PROGRAM = 0xC0;
  public static final int PRESSURE = 0xD0;
  public static final int BEND = 0xE0;
  public static final int SYSTEM = 0xF0;

  public static final int CHANNELS = 16;

  /** How many values a data byte has: so many keys, controllers and programs. */
  public static final int VALUES = 128;

  private Message() {}

  /** A data byte that the status does not take is left out. */
  public static int of(int status, int first, int second) {
    return status << 16 | first << 8 | (dataBytes(status) == 2 ? second : 0);
  }

  public static int dataBytes(int status) {
    return switch (status < SYSTEM ? status & 0xF0 : status) {
      case NOTE_OFF, NOTE_ON, KEY_PRESSURE, CONTROLLER, BEND, 0xF2 -> 2;
      case PROGRAM, PRESSURE, 0xF1, 0xF3 -> 1;
      default -> 0;
    };
  }

  /** The status without its channel. */
  public static int kind(int message) {
    return message >> 16 & 0xF0;
  }

  /** Counted from 0. */
  public static int channel(int message) {
    return message >> 16 & 0x0F;
  }

  public static int first(int message) {
    return message >> 8 & 0xFF;
  }

  public static int second(int message) {
    return message & 0xFF;
  }
}
