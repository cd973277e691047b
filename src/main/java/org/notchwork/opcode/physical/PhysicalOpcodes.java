package org.notchwork.opcode.physical;

import static org.notchwork.unit.Row.row;

import org.jspecify.annotations.Nullable;
import org.notchwork.lang.orchestra.Trait;
import org.notchwork.unit.Row;

/** The table of the physical family. */
public final class PhysicalOpcodes {
  private PhysicalOpcodes() {}

  public static @Nullable Row find(String name) {
    return switch (name) {
      case "pluck" ->
          row("A plucked string or a drum, by recirculating a burst", Pluck::new)
              .with(Trait.MAY_FAIL);
      case "barmodel" -> row("A struck metal bar", Bar::new);
      case "wgpluck" ->
          row(
              "A plucked string with a pickup, set losses and an input at the bridge",
              TunedString::new);
      case "wgpluck2" ->
          row(
              "A plucked string with a pickup and a yielding bridge",
              call -> new FoldedString(call, false));
      case "repluck" ->
          row(
              "A plucked string with a pickup, which a signal also shakes",
              call -> new FoldedString(call, true));
      case "wguide1" ->
          row(
              "A tuned delay and a low-pass in a feedback loop",
              call -> new FeedbackGuides(call, false));
      case "wguide2" ->
          row(
              "Two tuned delays and low-passes in one feedback loop",
              call -> new FeedbackGuides(call, true));
      case "wgbow" -> row("A bowed string", Bowed::new);
      case "wgflute" -> row("A flute: a jet of air across a bore", Flute::new);
      case "wgclar" -> row("A clarinet: a reed on a bore", Clarinet::new);
      case "wgbrass" -> row("A brass instrument: lips on a bore", Brass::new);
      case "scantable" ->
          row(
              "Plays the shape of a ring of masses and springs that lives in tables",
              ScannedRing::new);
      case "marimba" -> row("A struck wooden bar, as four modes", Marimba::new);
      case "vibes" -> row("A struck vibraphone bar, as four modes", Vibraphone::new);
      case "tambourine" ->
          row("A shaken tambourine: a shell and its jingles", Jingles.Model.TAMBOURINE.form());
      case "bamboo" -> row("Bamboo wind chimes that knock together", Jingles.Model.BAMBOO.form());
      case "sleighbells" -> row("Shaken sleigh bells", Jingles.Model.SLEIGH_BELLS.form());
      case "shaker" -> row("Beans in a gourd that is shaken again and again", Shaker::new);
      case "cabasa" -> row("Chains of beads rubbed on a ridged drum", Rattle.Model.CABASA.form());
      case "crunch" -> row("A crunch, as of a step on gravel", Rattle.Model.CRUNCH.form());
      case "sekere" -> row("A gourd shaken in a net of beads", Rattle.Model.SEKERE.form());
      case "sandpaper" -> row("A stroke of sandpaper", Rattle.Model.SANDPAPER.form());
      case "stix" -> row("Sticks that snap", Rattle.Model.STIX.form());
      case "fmbell" -> row("A tubular bell, by four-operator FM", FmPairs.bell());
      case "fmrhode" -> row("An electric piano with tines, by four-operator FM", FmPairs.rhodes());
      case "fmwurlie" ->
          row("An electric piano with reeds, by four-operator FM", FmPairs.wurlitzer());
      case "fmmetal" -> row("A harsh metallic lead, by four-operator FM", FmMetal::new);
      case "fmb3" -> row("A drawbar organ, of four operators", FmOrgan::new);
      case "fmvoice" -> row("A singing voice, by four-operator FM", FmVoice::new);
      case "fmpercfl" -> row("A percussive flute, by four-operator FM", FmFlute::new);
      default -> null;
    };
  }
}
