package org.notchwork.unit;

import org.notchwork.lang.source.Position;

/** Where in the orchestra an opcode is called. */
public record Site(String opcode, Position position) {}
