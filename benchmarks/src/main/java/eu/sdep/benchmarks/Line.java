package eu.sdep.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.URI;
import java.util.StringJoiner;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * One kept-alive HTTP/1.1 connection. The driver shares its cores with the server, and the JDK's client would take as
 * much of them for a single submission as the server does.
 */
final class Line implements AutoCloseable {
    private final Socket socket;
    private final InputStream in;
    private final OutputStream out;
    private final byte[] scratch = new byte[64 << 10];

    /**
     * @param cookie the header that sends back the cookies that were set
     * @param body empty unless it was asked for or the request was refused
     */
    record Reply(int status, int retryAfter, String cookie, String body) {
        JsonNode json() {
            return JsonMapper.shared().readTree(body);
        }

        Reply expect(int expected) {
            if (status != expected) {
                throw new IllegalStateException("Expected " + expected + ", got " + status + " "
                        + body.substring(0, Math.min(500, body.length())));
            }
            return this;
        }
    }

    Line(URI server) {
        try {
            socket = new Socket(server.getHost(), server.getPort());
            socket.setTcpNoDelay(true);
            in = new BufferedInputStream(socket.getInputStream(), scratch.length);
            out = new BufferedOutputStream(socket.getOutputStream());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    Reply send(String request, String header, String type, byte[] body, boolean keepBody) {
        try {
            out.write((request + " HTTP/1.1\r\nHost: localhost\r\n" + header + "\r\nContent-Type: " + type
                            + "\r\nContent-Length: " + body.length + "\r\n\r\n")
                    .getBytes(UTF_8));
            out.write(body);
            out.flush();
            return reply(keepBody);
        } catch (IOException failure) {
            throw new UncheckedIOException(request, failure);
        }
    }

    private Reply reply(boolean keepBody) throws IOException {
        int status = Integer.parseInt(line().split(" ", 3)[1]);
        int length = -1;
        int retryAfter = 0;
        var cookies = new StringJoiner("; ", "Cookie: ", "");
        for (String header = line(); !header.isEmpty(); header = line()) {
            if (header.startsWith("Content-Length:")) {
                length = number(header);
            } else if (header.startsWith("Retry-After:")) {
                retryAfter = number(header);
            } else if (header.startsWith("Set-Cookie:")) {
                cookies.add(header.substring("Set-Cookie: ".length(), header.indexOf(';')));
            }
        }
        var body = new ByteArrayOutputStream();
        OutputStream sink = keepBody || status >= 400 ? body : OutputStream.nullOutputStream();
        if (length >= 0) {
            copy(length, sink);
        } else {
            for (int chunk = -1; chunk != 0; line()) {
                chunk = Integer.parseInt(line(), 16);
                copy(chunk, sink);
            }
        }
        return new Reply(status, retryAfter, cookies.toString(), body.toString(UTF_8));
    }

    private void copy(int length, OutputStream sink) throws IOException {
        for (int rest = length; rest > 0; ) {
            int count = in.read(scratch, 0, Math.min(rest, scratch.length));
            if (count < 0) {
                throw new EOFException();
            }
            sink.write(scratch, 0, count);
            rest -= count;
        }
    }

    private String line() throws IOException {
        var line = new StringBuilder();
        for (int next = in.read(); next != '\n'; next = in.read()) {
            if (next < 0) {
                throw new EOFException();
            }
            line.append((char) next);
        }
        return line.toString().strip();
    }

    private static int number(String header) {
        return Integer.parseInt(header.substring(header.indexOf(':') + 1).strip());
    }

    @Override
    public void close() {
        try {
            socket.close();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
