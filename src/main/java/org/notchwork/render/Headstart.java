package org.notchwork.render;

import java.lang.invoke.MethodHandles;
import org.notchwork.lang.orchestra.grammar.OrchestraParser;
import org.notchwork.opcode.catalog.Catalog;

/**
 * Builds the compiler's fixed tables on another core, while a new process is still reading its
 * flags and files. A class that is needed before it is ready is waited for, as any class is.
 */
public final class Headstart extends Thread {
  private Headstart() {
    super("notchwork-headstart");
    setDaemon(true);
  }

  public static void begin() {
    new Headstart().start();
  }

  @Override
  public void run() {
    MethodHandles.Lookup classes = MethodHandles.lookup();
    try {
      classes.ensureInitialized(Catalog.class);
      classes.ensureInitialized(OrchestraParser.class);
    } catch (IllegalAccessException e) {
      throw new AssertionError("they are all public", e);
    }
  }
}
