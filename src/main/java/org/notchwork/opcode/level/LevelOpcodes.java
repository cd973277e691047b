package org.notchwork.opcode.level;

import org.notchwork.opcode.Entries;

/** The table of the level family. */
public final class LevelOpcodes {
  private LevelOpcodes() {}

  public static void list(Entries table) {
    if (table.wants("balance")) table.add(Balance.form());
    if (table.wants("rms")) table.add(Rms.form());
    if (table.wants("gain")) table.add(Gain.form());
    if (table.wants("follow")) table.add(PeakFollower.form());
    if (table.wants("compress")) table.add(Compressor.form());
    if (table.wants("clip")) table.add(SoftClip.form());
    if (table.wants("limit")) table.add(Confine.forms(Confine.Way.LIMIT));
    if (table.wants("wrap")) table.add(Confine.forms(Confine.Way.WRAP));
    if (table.wants("mirror")) table.add(Confine.forms(Confine.Way.MIRROR));
    if (table.wants("fold")) table.add(Foldover.form());
    if (table.wants("distort")) table.add(Distortion.form());
    if (table.wants("denorm")) table.add(TinyNoise.form());
    if (table.wants("pan2")) table.add(Pan.form());
    if (table.wants("ntrpol")) table.add(Crossfade.forms());
    if (table.wants("sum")) table.add(Sum.form());
    if (table.wants("product")) table.add(Product.form());
    if (table.wants("scale")) table.add(Rescale.form());
  }
}
