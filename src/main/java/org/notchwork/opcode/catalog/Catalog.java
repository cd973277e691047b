package org.notchwork.opcode.catalog;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.notchwork.engine.Form;
import org.notchwork.opcode.Entries;
import org.notchwork.opcode.array.ArrayOpcodes;
import org.notchwork.opcode.bus.BusOpcodes;
import org.notchwork.opcode.delay.DelayOpcodes;
import org.notchwork.opcode.envelope.EnvelopeOpcodes;
import org.notchwork.opcode.event.EventOpcodes;
import org.notchwork.opcode.filter.FilterOpcodes;
import org.notchwork.opcode.flow.FlowOpcodes;
import org.notchwork.opcode.level.LevelOpcodes;
import org.notchwork.opcode.math.MathOpcodes;
import org.notchwork.opcode.oscillator.OscillatorOpcodes;
import org.notchwork.opcode.phaser.PhaserOpcodes;
import org.notchwork.opcode.pitch.PitchOpcodes;
import org.notchwork.opcode.random.RandomOpcodes;
import org.notchwork.opcode.rate.RateOpcodes;
import org.notchwork.opcode.reverb.ReverbOpcodes;
import org.notchwork.opcode.sound.SoundOpcodes;
import org.notchwork.opcode.synthesis.SynthesisOpcodes;
import org.notchwork.opcode.table.TableOpcodes;
import org.notchwork.opcode.text.TextOpcodes;
import org.notchwork.orchestra.Vocabulary;

/** The opcodes of one compilation: the built-in ones, then the host's. */
public final class Catalog implements Vocabulary {
  private static final List<String> FAMILIES =
      List.of(
          "phaser",
          "oscillator",
          "synthesis",
          "envelope",
          "random",
          "filter",
          "delay",
          "reverb",
          "level",
          "rate",
          "table",
          "sound-io",
          "bus",
          "flow",
          "event",
          "math",
          "pitch",
          "array",
          "text");

  private final Map<String, List<Form>> hosted;
  private final Map<String, List<Form>> found = new HashMap<>();

  public Catalog(Map<String, List<Form>> hosted) {
    this.hosted = hosted;
  }

  private static void list(String family, Entries entries) {
    switch (family) {
      case "phaser" -> PhaserOpcodes.list(entries);
      case "oscillator" -> OscillatorOpcodes.list(entries);
      case "synthesis" -> SynthesisOpcodes.list(entries);
      case "envelope" -> EnvelopeOpcodes.list(entries);
      case "random" -> RandomOpcodes.list(entries);
      case "filter" -> FilterOpcodes.list(entries);
      case "delay" -> DelayOpcodes.list(entries);
      case "reverb" -> ReverbOpcodes.list(entries);
      case "level" -> LevelOpcodes.list(entries);
      case "rate" -> RateOpcodes.list(entries);
      case "table" -> TableOpcodes.list(entries);
      case "sound-io" -> SoundOpcodes.list(entries);
      case "bus" -> BusOpcodes.list(entries);
      case "flow" -> FlowOpcodes.list(entries);
      case "event" -> EventOpcodes.list(entries);
      case "math" -> MathOpcodes.list(entries);
      case "pitch" -> PitchOpcodes.list(entries);
      case "array" -> ArrayOpcodes.list(entries);
      default -> TextOpcodes.list(entries);
    }
  }

  @Override
  public List<Form> formsOf(String name) {
    List<Form> forms = found.get(name);
    if (forms == null) {
      Search search = new Search(name);
      for (String family : FAMILIES) {
        list(family, search);
      }
      forms = search.forms;
      forms.addAll(hosted.getOrDefault(name, List.of()));
      found.put(name, forms);
    }
    return forms;
  }

  /** Whether the orchestra has used this word. */
  public boolean wasAskedFor(String name) {
    return found.containsKey(name);
  }

  @Override
  public Collection<String> names() {
    Set<String> names = new TreeSet<>(hosted.keySet());
    for (Set<String> family : namesByFamily().values()) {
      names.addAll(family);
    }
    return names;
  }

  /** The built-in names that an orchestra can write, without those behind operators. */
  public static Map<String, Set<String>> namesByFamily() {
    Map<String, Set<String>> families = new LinkedHashMap<>();
    for (String family : FAMILIES) {
      Census census = new Census();
      list(family, census);
      families.put(family, census.words);
    }
    return families;
  }

  private static final class Search implements Entries {
    private final String name;
    private final List<Form> forms = new ArrayList<>();

    Search(String name) {
      this.name = name;
    }

    @Override
    public boolean wants(String... names) {
      for (String offered : names) {
        if (offered.equals(name)) {
          return true;
        }
      }
      return false;
    }

    @Override
    public void add(List<Form> more) {
      forms.addAll(more);
    }
  }

  private static final class Census implements Entries {
    private final Set<String> words = new TreeSet<>();

    @Override
    public boolean wants(String... names) {
      for (String name : names) {
        if (Character.isLetter(name.charAt(0))) {
          words.add(name);
        }
      }
      return false;
    }

    @Override
    public void add(List<Form> forms) {
      throw new IllegalStateException("a family added forms that were not wanted");
    }
  }
}
