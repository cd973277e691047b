package org.notchwork.cli.resident;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What a launcher asks for. In its file each field ends with a NUL: the process, the working
 * folder, whether messages go to a terminal, the variables, "--", the arguments, and the setting.
 */
record Order(
    long process,
    Path folder,
    boolean interactive,
    Map<String, String> environment,
    List<String> arguments,
    String setting) {
  private static final int FIRST_VARIABLE = 3;
  private static final Path SELF = Path.of("/proc/self");
  private static final List<String> RIGHTS = List.of("Uid:", "Gid:", "Groups:", "CapEff:");

  /** Fails for one that is cut short, or that a JVM might decode otherwise. */
  static Order read(Path file) throws IOException {
    try {
      Charset names = Charset.forName(System.getProperty("sun.jnu.encoding"));
      String text = names.newDecoder().decode(ByteBuffer.wrap(Files.readAllBytes(file))).toString();
      List<String> fields = List.of(text.split("\0", -1));
      int divider = fields.indexOf("--");
      Map<String, String> environment = new HashMap<>();
      for (String variable : fields.subList(FIRST_VARIABLE, divider)) {
        int equals = variable.indexOf('=');
        if (equals < variable.length() - 1) {
          environment.put(variable.substring(0, equals), variable.substring(equals + 1));
        }
      }
      if (!fields.get(1).startsWith("/")) {
        throw new IOException("the working folder is unknown");
      }
      return new Order(
          Long.parseLong(fields.get(0)),
          Path.of(fields.get(1)).toRealPath(),
          !fields.get(2).isEmpty(),
          environment,
          fields.subList(divider + 1, fields.size() - 2),
          fields.get(fields.size() - 2).stripTrailing());
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      throw new IOException("this is not an order", e);
    }
  }

  /** Where Linux can say: whether the launcher sees the files that we see, with the same rights. */
  boolean comesFromAnEqual(String ours) throws IOException {
    if (ours.isEmpty()) {
      return true;
    }
    Path other = SELF.resolveSibling(Long.toString(process));
    return Files.isSameFile(other.resolve("cwd"), folder) && standing(other).equals(ours);
  }

  /** What {@link #comesFromAnEqual} compares with; empty where the system does not say. */
  static String ourStanding() throws IOException {
    return Files.exists(SELF.resolve("ns/mnt")) ? standing(SELF) : "";
  }

  private static String standing(Path process) throws IOException {
    StringBuilder standing = new StringBuilder();
    standing.append(Files.readSymbolicLink(process.resolve("ns/mnt")));
    standing.append(Files.readSymbolicLink(process.resolve("root")));
    String status;
    try (InputStream in = new FileInputStream(process.resolve("status").toFile())) {
      status = new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
    }
    for (String right : RIGHTS) {
      int start = status.indexOf("\n" + right) + 1;
      standing.append(status, start, start == 0 ? 0 : status.indexOf('\n', start));
    }
    return standing.toString();
  }
}
