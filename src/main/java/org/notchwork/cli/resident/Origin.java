package org.notchwork.cli.resident;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.notchwork.cli.console.Stamp;
import org.notchwork.lang.source.Refusal;

/**
 * What the launcher says of itself to the resident command.
 *
 * @param setting all that a JVM takes from its process when it starts, as one text to compare
 */
record Origin(Path home, Path java, Path jar, Path lib, String setting) {
  static Origin in(Map<String, String> environment) {
    String setting = environment.get("NOTCHWORK_SETTING");
    if (setting == null) {
      throw new Refusal(
          null, "only the shell launcher can use a resident; without it every render starts fresh");
    }
    return new Origin(
        path(environment, "NOTCHWORK_RESIDENT"),
        path(environment, "NOTCHWORK_JAVA"),
        path(environment, "NOTCHWORK_JAR"),
        path(environment, "NOTCHWORK_LIB"),
        setting.stripTrailing());
  }

  private static Path path(Map<String, String> environment, String name) {
    return Path.of(environment.getOrDefault(name, "")).toAbsolutePath();
  }

  Path jvmOptions() {
    return lib.resolve("jvm.options");
  }

  /** Differs once the jar has been rebuilt, or the JDK replaced. */
  String build() {
    Path classes = Path.of(System.getProperty("java.home"), "lib", "modules");
    return List.of(Stamp.of(jar), Stamp.of(java), Stamp.of(classes), Stamp.of(jvmOptions()))
        .toString();
  }
}
