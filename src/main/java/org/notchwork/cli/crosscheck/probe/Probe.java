package org.notchwork.cli.crosscheck.probe;

import org.jspecify.annotations.Nullable;
import org.notchwork.lang.orchestra.Type;

/** One value that is watched, in one of the two passes. */
public final class Probe {
  /** What the value is to its site. */
  public enum Role {
    /** A variable that the statement reads. */
    INPUT,
    /** The result of a call inside the statement. */
    NESTED,
    /** What a statement is given, where its effect cannot be seen. */
    ARGUMENT,
    RESULT,
    /** A table's contents. */
    TABLE,
    /** Has no value: it only shows that this place was reached. */
    MARK,
    /** A mark after a statement, which shows that it did not fail. Only a trace has these. */
    PASSED
  }

  public final Site site;
  public final Role role;

  /** As the user wrote it. */
  public final String name;

  public final Type type;
  public final boolean atInit;

  final int offset;
  final Site.@Nullable Part part;

  Probe(
      Site site,
      Role role,
      String name,
      Type type,
      boolean atInit,
      int offset,
      Site.@Nullable Part part) {
    this.site = site;
    this.role = role;
    this.name = name;
    this.type = type;
    this.atInit = atInit;
    this.offset = offset;
    this.part = part;
  }

  /** The same i-rate value, looked at in every period. */
  Probe inPerformance() {
    return role == Role.TABLE ? this : new Probe(site, role, name, type, false, offset, part);
  }

  /** Whether the statement is rewritten to show it. */
  public boolean rewrites() {
    return part != null;
  }

  /** Whether it is a variable that can be changed where it is watched. */
  public boolean isVariable() {
    return role == Role.RESULT && type.isNumeric() && site.start < site.end;
  }

  public boolean marksANote() {
    return site.kind == Site.Kind.NOTE && role == Role.MARK;
  }

  /** The opcode that made the value. */
  public String opcode() {
    return part == null || part.opcode().isEmpty() ? site.opcode : part.opcode();
  }

  /** What the number that it shows is. */
  public String label() {
    return type.isArray()
        ? "the sum of " + name
        : type == Type.SPECTRUM ? "the sound of " + name : name;
  }

  public boolean isSignal() {
    return type == Type.AUDIO || type == Type.AUDIO_ARRAY || type == Type.SPECTRUM;
  }
}
