package org.notchwork.format.panel;

/** The program that a patch was written for. FLTK is none, since it is part of the orchestra. */
public enum FrontEnd {
  NONE,
  CABBAGE,
  CSOUNDQT
}
