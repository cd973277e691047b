package org.notchwork.opcode.gen;

/** How a table is read between its points. */
public enum Interpolation {
  NONE,
  LINEAR,
  CUBIC
}
