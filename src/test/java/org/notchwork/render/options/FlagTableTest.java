package org.notchwork.render.options;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class FlagTableTest {
  private static final Pattern QUOTED_NAME = Pattern.compile("`(-[-+][a-z0-9][-\\w]*:?|-[^-+])");

  @Test
  void eachNameLeadsToItsOwnRow() {
    for (Flag flag : Flag.values()) {
      for (String name : flag.names()) {
        assertEquals(flag, Flag.named(name), name);
      }
    }
  }

  @Test
  void theManualsTableHasExactlyTheObeyedFlags() throws IOException {
    Set<String> documented = new TreeSet<>();
    boolean inTable = false;
    for (String line : Files.readAllLines(Path.of("docs/rendering.md"))) {
      inTable = line.startsWith("| Flag |") || (inTable && line.startsWith("|"));
      Matcher name = QUOTED_NAME.matcher(inTable ? line.split("\\|")[1] : "");
      while (name.find()) {
        documented.add(name.group(1).replace("--strsetN", "--strset"));
      }
    }
    assertEquals(new TreeSet<>(Flag.obeyedNames()), documented);
  }
}
