package org.notchwork.testing;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.BiFunction;

/** Loads the product and the tests once more, with their code changed on the way. */
public final class FreshClasses extends ClassLoader {
  private final Class<?> shared;
  private final BiFunction<String, byte[], byte[]> change;

  /** The changed code can report to {@code shared}, which is not loaded again. */
  public FreshClasses(Class<?> shared, BiFunction<String, byte[], byte[]> change) {
    super(shared.getClassLoader());
    this.shared = shared;
    this.change = change;
  }

  /** Calls a static method, which takes one string, among the fresh classes. */
  public void call(Class<?> owner, String method, String argument) {
    try {
      var fresh = loadClass(owner.getName()).getDeclaredMethod(method, String.class);
      fresh.setAccessible(true);
      fresh.invoke(null, argument);
    } catch (ReflectiveOperationException e) {
      throw new AssertionError(e);
    }
  }

  @Override
  protected synchronized Class<?> loadClass(String name, boolean resolve)
      throws ClassNotFoundException {
    if (!name.startsWith("org.notchwork.") || name.equals(shared.getName())) {
      return super.loadClass(name, resolve);
    }
    Class<?> known = findLoadedClass(name);
    if (known != null) {
      return known;
    }
    try (InputStream file = getResourceAsStream(name.replace('.', '/') + ".class")) {
      if (file == null) {
        throw new ClassNotFoundException(name);
      }
      byte[] code = change.apply(name, file.readAllBytes());
      return defineClass(name, code, 0, code.length);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }
}
