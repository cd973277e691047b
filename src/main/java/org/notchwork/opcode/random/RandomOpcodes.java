package org.notchwork.opcode.random;

import org.notchwork.engine.Form;
import org.notchwork.opcode.Entries;

/** The table of the random family. */
public final class RandomOpcodes {
  private RandomOpcodes() {}

  public static void list(Entries table) {
    if (table.wants("seed")) table.add(RandomSources.seeder());
    if (table.wants("rand")) table.add(WhiteNoise.forms());
    if (table.wants("randh")) table.add(SeededSteps.forms(false));
    if (table.wants("randi")) table.add(SeededSteps.forms(true));
    if (table.wants("random")) table.add(Draw.forms("ika", "Least, Most", Draw.Kind.RANGE));
    if (table.wants("randomh")) table.add(RangeSteps.forms(false));
    if (table.wants("randomi")) table.add(RangeSteps.forms(true));
    if (table.wants("rnd")) table.add(Draw.forms("ik", "Range", Draw.Kind.FRACTION));
    if (table.wants("birnd")) table.add(Draw.forms("ik", "Range", Draw.Kind.SIGNED_FRACTION));
    if (table.wants("rnd31")) table.add(ShapedNoise.forms());
    if (table.wants("unirand")) table.add(Draw.ofAnyScale(Draw.Kind.UNIFORM));
    if (table.wants("linrand")) table.add(Draw.ofAnyScale(Draw.Kind.LINEAR));
    if (table.wants("trirand")) table.add(Draw.ofAnyScale(Draw.Kind.TRIANGULAR));
    if (table.wants("gauss")) table.add(Draw.ofAnyScale(Draw.Kind.BELL));
    if (table.wants("gauss")) table.add(Draw.forms("ika", "Mean, Deviation", Draw.Kind.NORMAL));
    if (table.wants("noise")) {
      table.add(Form.of("aOut <- xAmplitude, kSmoothing", SmoothedNoise::new));
    }
    if (table.wants("pinkish")) table.add(Pinkish.form());
    if (table.wants("pinker")) table.add(Form.of("aOut <-", Pinker::new));
    if (table.wants("rspline")) table.add(RandomSpline.inRange());
    if (table.wants("jspline")) table.add(RandomSpline.aroundZero());
    if (table.wants("jitter")) {
      table.add(Form.of("kOut <- kAmplitude, kSlowest, kFastest", Jitter::new));
    }
  }
}
