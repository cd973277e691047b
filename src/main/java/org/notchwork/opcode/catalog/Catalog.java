package org.notchwork.opcode.catalog;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.notchwork.lang.orchestra.Vocabulary;
import org.notchwork.unit.Entries;
import org.notchwork.unit.Form;
import org.notchwork.unit.Setup;

/** The opcodes of one compilation. A name that the host has given an opcode is the host's alone. */
public final class Catalog implements Vocabulary {
  /** The families that have each name, so that a look-up walks only their tables. */
  private static final Map<String, List<Family>> HOMES = homes();

  private final Map<String, List<Form>> found;

  public Catalog(Map<String, List<Form>> hosted) {
    found = new HashMap<>(hosted);
  }

  private static Map<String, List<Family>> homes() {
    Map<String, List<Family>> homes = new HashMap<>(2048);
    for (Family family : Family.values()) {
      for (String name : new Census(family).names) {
        List<Family> families = homes.get(name);
        if (families == null) {
          families = new ArrayList<>(1);
          homes.put(name, families);
        }
        if (!families.contains(family)) {
          families.add(family);
        }
      }
    }
    return homes;
  }

  @Override
  public List<Form> formsOf(String name) {
    List<Form> forms = found.get(name);
    if (forms == null) {
      forms = new Search(name).forms;
      found.put(name, forms);
    }
    return forms;
  }

  @Override
  public boolean givesWay(String name) {
    return HOMES.getOrDefault(name, List.of()).contains(Family.WIDGET);
  }

  /** Loads every opcode's class and links its lambdas, which takes longer than most renders. */
  public static void loadAll() {
    Setup any = new Setup(1, 1, 1, 1, 1, 1, 1, false, false, 1, 0);
    for (String name : HOMES.keySet()) {
      for (Form form : new Search(name).forms) {
        if (form.isPure()) {
          form.function(any);
        }
      }
    }
  }

  /** What a built-in opcode does, in one line; empty for any other name. */
  public static String summaryOf(String name) {
    return new Search(name).summary;
  }

  @Override
  public Collection<String> names() {
    Set<String> names = new TreeSet<>(HOMES.keySet());
    found.forEach(
        (name, forms) -> {
          if (!forms.isEmpty()) {
            names.add(name);
          }
        });
    names.removeIf(name -> !isWord(name));
    return names;
  }

  /** The built-in names that an orchestra can write, each under the first family that has it. */
  public static Map<String, Set<String>> namesByFamily() {
    Map<String, Set<String>> families = new LinkedHashMap<>();
    Set<String> listed = new HashSet<>();
    for (Family family : Family.values()) {
      Set<String> names = new TreeSet<>(new Census(family).names);
      names.removeIf(name -> !isWord(name) || !listed.add(name));
      families.put(family.label(), names);
    }
    return families;
  }

  /** The other names are what operators and indexing compile to. */
  private static boolean isWord(String name) {
    return Character.isLetter(name.charAt(0)) || name.charAt(0) == '_';
  }

  private static final class Search implements Entries {
    private final String name;
    private final List<Form> forms = new ArrayList<>();
    private String summary = "";

    Search(String name) {
      this.name = name;
      for (Family family : HOMES.getOrDefault(name, List.of())) {
        family.list(this);
      }
    }

    @Override
    public boolean wants(String names, String what) {
      boolean wanted =
          names.equals(name)
              || (names.indexOf(' ') > 0 && Arrays.asList(names.split(" ")).contains(name));
      if (wanted && summary.isEmpty()) {
        summary = what;
      }
      return wanted;
    }

    @Override
    public void add(List<Form> more) {
      forms.addAll(more);
    }

    @Override
    public List<Form> formsOf(String other) {
      return new Search(other).forms;
    }
  }

  private static final class Census implements Entries {
    private final List<String> names = new ArrayList<>();

    Census(Family family) {
      family.list(this);
    }

    @Override
    public boolean wants(String offered, String summary) {
      if (offered.indexOf(' ') < 0) {
        names.add(offered);
      } else {
        names.addAll(Arrays.asList(offered.split(" ")));
      }
      return false;
    }

    @Override
    public void add(List<Form> forms) {
      throw new IllegalStateException("a family added forms that were not wanted");
    }
  }
}
