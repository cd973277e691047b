package org.notchwork.cli.knobs;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.notchwork.cli.console.Json;
import org.notchwork.format.panel.Numerals;

/**
 * Serves the page on the loopback address, under a random token. The Host is checked against DNS
 * rebinding, and the Origin against other sites. Every route is fixed, so no request names a file.
 */
final class Server implements AutoCloseable {
  private static final int MOST_BODY_BYTES = 4096;
  private static final int MOST_REQUESTS_AT_ONCE = 32;
  private static final int TOKEN_BYTES = 16;
  private static final String TEXT = "text/plain; charset=utf-8";
  private static final String JSON = "application/json";
  private static final String SCRIPT = "text/javascript";

  private static final Map<String, String> TYPE_BY_FILE =
      Map.of(
          "index.html",
          "text/html; charset=utf-8",
          "page.css",
          "text/css",
          "mark.svg",
          "image/svg+xml",
          "page.js",
          SCRIPT,
          "controls.js",
          SCRIPT,
          "plot.js",
          SCRIPT,
          "sound.js",
          SCRIPT,
          "receiver.js",
          SCRIPT,
          "speaker.js",
          SCRIPT);

  /** The JDK's server takes its limits in no other way. */
  private static final Map<String, String> PROPERTIES =
      Map.of(
          "sun.net.httpserver.nodelay", "true",
          "sun.net.httpserver.maxReqTime", "10",
          "sun.net.httpserver.maxReqHeaderSize", "65536",
          "jdk.httpserver.maxConnections", "64");

  private final Session session;
  private final Player player;
  private final Download download;
  private final Notices notices;
  private final HttpServer http;
  private final String root;
  private final ExecutorService threads =
      new ThreadPoolExecutor(
          0,
          MOST_REQUESTS_AT_ONCE,
          1,
          TimeUnit.MINUTES,
          new SynchronousQueue<>(),
          Spares::threadFor);

  Server(Session session, Player player, Download download, Notices notices, int port)
      throws IOException {
    this.session = session;
    this.player = player;
    this.download = download;
    this.notices = notices;
    byte[] token = new byte[TOKEN_BYTES];
    new SecureRandom().nextBytes(token);
    root = "/" + HexFormat.of().formatHex(token) + "/";
    PROPERTIES.forEach(System.getProperties()::putIfAbsent);
    http = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), port), 0);
    http.createContext("/", this::handle);
    http.setExecutor(threads);
    http.start();
  }

  String address() {
    return "http://127.0.0.1:" + http.getAddress().getPort() + root;
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      Headers reply = exchange.getResponseHeaders();
      reply.set(
          "Content-Security-Policy",
          "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'");
      reply.set("X-Content-Type-Options", "nosniff");
      reply.set("Referrer-Policy", "same-origin");
      reply.set("Cache-Control", "no-store");
      String path = Objects.requireNonNullElse(exchange.getRequestURI().getRawPath(), "");
      if (!isOurs(exchange.getRequestHeaders(), path)) {
        send(exchange, 403, TEXT, "Open the address that 'notchwork knobs' printed.");
        return;
      }
      String route = path.substring(root.length());
      try {
        switch (exchange.getRequestMethod()) {
          case "GET" -> get(exchange, route.isEmpty() ? "index.html" : route);
          case "POST" -> post(exchange, route);
          default -> exchange.sendResponseHeaders(405, -1);
        }
      } catch (RuntimeException e) {
        send(exchange, 400, TEXT, notices.wordsFor(e));
      }
    }
  }

  private boolean isOurs(Headers request, String path) {
    List<String> hosts = request.getOrDefault("Host", List.of());
    String host = hosts.size() == 1 ? hosts.get(0) : "";
    int port = http.getAddress().getPort();
    String start = path.substring(0, Math.min(path.length(), root.length()));
    return (host.equals("127.0.0.1:" + port) || host.equals("localhost:" + port))
        && request.getOrDefault("Origin", List.of()).stream().allMatch(("http://" + host)::equals)
        && MessageDigest.isEqual(
            start.getBytes(StandardCharsets.UTF_8), root.getBytes(StandardCharsets.UTF_8));
  }

  private void get(HttpExchange exchange, String route) throws IOException {
    String type = TYPE_BY_FILE.get(route);
    if (type != null) {
      try (InputStream file = Server.class.getResourceAsStream(route)) {
        send(
            exchange,
            200,
            type,
            new String(Objects.requireNonNull(file).readAllBytes(), StandardCharsets.UTF_8));
      }
    } else if (route.equals("state")) {
      send(exchange, 200, JSON, session.state());
    } else if (!route.equals("download") || !download.send(exchange)) {
      send(exchange, 404, TEXT, "There is nothing here.");
    }
  }

  private void post(HttpExchange exchange, String route) throws IOException {
    byte[] body = exchange.getRequestBody().readNBytes(MOST_BODY_BYTES + 1);
    if (body.length > MOST_BODY_BYTES) {
      send(exchange, 413, TEXT, "A request may have at most " + MOST_BODY_BYTES + " bytes.");
      return;
    }
    Map<String, String> fields = new HashMap<>();
    for (String field : new String(body, StandardCharsets.UTF_8).split("&")) {
      int equals = field.indexOf('=');
      fields.put(
          field.substring(0, Math.max(0, equals)),
          URLDecoder.decode(field.substring(equals + 1), StandardCharsets.UTF_8));
    }
    switch (route) {
      case "set" -> session.set(fields.getOrDefault("name", ""), number(fields, "value"));
      case "model" -> session.chooseModel((int) number(fields, "index"));
      case "preset" -> session.choosePreset((int) number(fields, "index"));
      case "bypass" -> session.bypass(number(fields, "value") != 0);
      default -> {
        act(exchange, route, fields);
        return;
      }
    }
    send(exchange, 200, JSON, session.state());
  }

  /** The requests that change no setting. */
  private void act(HttpExchange exchange, String route, Map<String, String> fields)
      throws IOException {
    switch (route) {
      case "sound" -> {
        exchange.getResponseHeaders().set("Content-Type", "application/octet-stream");
        exchange.sendResponseHeaders(200, 0);
        player.stream(exchange.getResponseBody());
      }
      case "pace" -> {
        player.pace(number(fields, "early"));
        exchange.sendResponseHeaders(204, -1);
      }
      case "render" -> send(exchange, 200, JSON, new Json().with("said", download.render(session)));
      default -> send(exchange, 404, TEXT, "There is nothing here.");
    }
  }

  private static double number(Map<String, String> fields, String name) {
    String text = fields.getOrDefault(name, "");
    if (!Numerals.isNumber(text)) {
      throw new IllegalArgumentException("the " + name + " must be a number");
    }
    return Double.parseDouble(text);
  }

  private static void send(HttpExchange exchange, int status, String type, Object text)
      throws IOException {
    byte[] bytes = text.toString().getBytes(StandardCharsets.UTF_8);
    boolean hasBody = bytes.length > 0 && !exchange.getRequestMethod().equals("HEAD");
    exchange.getResponseHeaders().set("Content-Type", type);
    exchange.sendResponseHeaders(status, hasBody ? bytes.length : -1);
    exchange.getResponseBody().write(bytes, 0, hasBody ? bytes.length : 0);
  }

  @Override
  public void close() {
    http.stop(0);
    threads.shutdown();
  }
}
