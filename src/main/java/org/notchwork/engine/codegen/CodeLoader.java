package org.notchwork.engine.codegen;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.notchwork.engine.instance.Code;

/** Holds one program's generated classes, so that they go when it does. */
final class CodeLoader extends ClassLoader {
  private final Map<String, Loops.Loop> promised = new ConcurrentHashMap<>();
  private int count;

  CodeLoader() {
    super(Code.class.getClassLoader());
    // On the module path, generated classes are outside our module, and call on its insides.
    Module ours = Code.class.getModule();
    if (ours.isNamed()) {
      for (String name : ours.getPackages()) {
        ours.addExports(name, getUnnamedModule());
      }
    }
  }

  String nextName(String kind) {
    return "orchestra/" + kind + ++count;
  }

  /** Has a loop written when it is first called, which most of those for odd ranges never are. */
  void promise(String name, Loops.Loop loop) {
    promised.put(name.replace('/', '.'), loop);
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    Loops.Loop loop = promised.get(name);
    return loop == null ? super.loadClass(name, resolve) : keep(name, loop);
  }

  void keepAllPromises() {
    promised.forEach(this::keep);
  }

  private synchronized Class<?> keep(String name, Loops.Loop loop) {
    Class<?> made = findLoadedClass(name);
    return made != null ? made : define(loop.write());
  }

  private Class<?> define(byte[] classFile) {
    return defineClass(null, classFile, 0, classFile.length);
  }

  Code prototypeOf(byte[] classFile) {
    try {
      return define(classFile).asSubclass(Code.class).getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("generated code lacks its constructor", e);
    }
  }
}
