package org.notchwork.opcode.catalog;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.notchwork.lang.orchestra.CsoundOpcodes;
import org.notchwork.lang.orchestra.Vocabulary;
import org.notchwork.opcode.widget.WidgetOpcodes;
import org.notchwork.unit.Form;
import org.notchwork.unit.Row;
import org.notchwork.unit.Setup;

/** The opcodes of one compilation. A name that the host has given an opcode is the host's alone. */
public final class Catalog implements Vocabulary {
  private static final Family[] FAMILIES = Family.values();
  private static final Function<String, List<Form>> BUILT_IN = Catalog::builtIn;

  static {
    builtIn(""); // loads the tables, which a new process does on its second core
  }

  private final Map<String, List<Form>> found;

  public Catalog(Map<String, List<Form>> hosted) {
    found = new HashMap<>(hosted);
  }

  @Override
  public List<Form> formsOf(String name) {
    List<Form> forms = found.get(name);
    if (forms == null) {
      forms = builtIn(name);
      found.put(name, forms);
    }
    return forms;
  }

  private static List<Form> builtIn(String name) {
    List<Form> forms = new ArrayList<>(0);
    for (Family family : FAMILIES) {
      Row row = family.find(name, BUILT_IN);
      if (row != null) {
        forms.addAll(row.forms());
      }
    }
    return forms;
  }

  private static @Nullable Family homeOf(String name) {
    for (Family family : FAMILIES) {
      if (family.find(name, BUILT_IN) != null) {
        return family;
      }
    }
    return null;
  }

  @Override
  public boolean givesWay(String name) {
    return WidgetOpcodes.find(name) != null;
  }

  /** Loads every opcode's class and links its lambdas, which takes longer than most renders. */
  public static void loadAll() {
    Setup any = new Setup(1, 1, 1, 1, 1, 1, 1, false, false, 1, 0);
    List<String> names = candidates();
    names.addAll(List.of("=", "[]", "[]=", "[]init", "+", "-", "*", "/", "%", "^"));
    for (String name : names) {
      for (Form form : builtIn(name)) {
        form.signature();
        if (form.isPure()) {
          form.function(any);
        }
      }
    }
  }

  /** What a built-in opcode does, in one line; empty for any other name. */
  public static String summaryOf(String name) {
    Family home = homeOf(name);
    Row row = home == null ? null : home.find(name, BUILT_IN);
    return row == null ? "" : row.summary();
  }

  @Override
  public Collection<String> names() {
    Set<String> names = new TreeSet<>(candidates());
    names.addAll(found.keySet());
    names.removeIf(name -> formsOf(name).isEmpty() || !isWord(name));
    return names;
  }

  /** The built-in names that an orchestra can write, each under the first family that has it. */
  public static Map<String, Set<String>> namesByFamily() {
    Map<String, Set<String>> families = new LinkedHashMap<>();
    for (Family family : FAMILIES) {
      families.put(family.label(), new TreeSet<>());
    }
    for (String name : candidates()) {
      Family home = homeOf(name);
      if (home != null) {
        families.computeIfAbsent(home.label(), label -> new TreeSet<>()).add(name);
      }
    }
    return families;
  }

  /** A table cannot list its names, but each of them is Csound's or Cabbage's. */
  private static List<String> candidates() {
    List<String> names = new ArrayList<>(CsoundOpcodes.names());
    names.addAll(List.of(WidgetOpcodes.CABBAGE_NAMES.split("\\s+")));
    return names;
  }

  /** The other names are what operators and indexing compile to. */
  private static boolean isWord(String name) {
    return Character.isLetter(name.charAt(0)) || name.charAt(0) == '_';
  }
}
