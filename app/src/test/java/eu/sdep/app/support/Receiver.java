package eu.sdep.app.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.function.IntUnaryOperator;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** One path of a webhook receiver on loopback, which records its calls. */
public final class Receiver {
    public static final String HOST = "127.0.0.1";
    public static final String ANSWER = "words-of-the-receiver";
    private static final HttpServer SERVER = start();

    private final String path = "/" + Unique.id("receiver");
    private final List<Call> calls = new CopyOnWriteArrayList<>();
    private final Map<String, String> answerHeaders = new ConcurrentHashMap<>();
    private final IntUnaryOperator statusOfCall;

    public record Call(Map<String, List<String>> headers, String body) {
        public JsonNode event() {
            return JsonMapper.shared().readTree(body);
        }
    }

    public Receiver() {
        this(call -> 200);
    }

    /** @param statusOfCall is given the number of the call, from 1, and may block */
    public Receiver(IntUnaryOperator statusOfCall) {
        this.statusOfCall = statusOfCall;
        SERVER.createContext(path, this::answer);
    }

    /** Adds the header to every answer. */
    public Receiver answeringWith(String header, String value) {
        answerHeaders.put(header, value);
        return this;
    }

    public String url() {
        return "http://" + HOST + ":" + SERVER.getAddress().getPort() + path;
    }

    public List<Call> calls() {
        return List.copyOf(calls);
    }

    /** The positions of all calls so far, once there are this many. */
    public List<Long> awaitPositions(int count) {
        await().atMost(Duration.ofMinutes(1)).until(() -> calls.size() >= count);
        return calls.stream()
                .map(call -> call.event().at("/data/position").longValue())
                .toList();
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            Map<String, List<String>> headers = new HashMap<>();
            exchange.getRequestHeaders().forEach((name, values) -> headers.put(name.toLowerCase(Locale.ROOT), values));
            calls.add(new Call(headers, new String(exchange.getRequestBody().readAllBytes(), UTF_8)));
            exchange.getResponseHeaders().set("Location", path + "/moved");
            answerHeaders.forEach(exchange.getResponseHeaders()::set);
            exchange.sendResponseHeaders(statusOfCall.applyAsInt(calls.size()), ANSWER.length());
            exchange.getResponseBody().write(ANSWER.getBytes(UTF_8));
        }
    }

    private static HttpServer start() {
        try {
            HttpServer server = HttpServer.create(new InetSocketAddress(HOST, 0), 0);
            server.setExecutor(Executors.newCachedThreadPool());
            server.start();
            AtExit.close(() -> server.stop(0));
            return server;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
