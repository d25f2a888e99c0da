package eu.sdep.app.jar;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** A loopback proxy between one node and PostgreSQL, which can stop a connection at a chosen moment and break it. */
final class Wire implements AutoCloseable {
    /** What the node is doing. The bytes that show it are held back. */
    enum Moment {
        ANY_TIME,
        /** It holds the append lock and is sending the rows of a COPY. */
        COPYING,
        /** It has sent the COMMIT of an append, which PostgreSQL has not got. */
        COMMITTING,
        /** PostgreSQL has committed an append, and the node has not heard. */
        COMMITTED,
        /** It is about to commit a batch of the read models, and holds their lock and the token's row. */
        PROJECTING,
        /** It is about to commit the progress of an import, and holds the job's row. */
        IMPORTING
    }

    /** Holds the first connection that reaches the moment, on any wire, until it is released. */
    record Trap(Moment moment, CompletableFuture<Link> caught, CompletableFuture<Void> released) {
        Trap(Moment moment) {
            this(moment, new CompletableFuture<>(), new CompletableFuture<>());
        }
    }

    private static final Pattern STATEMENT_NAME = Pattern.compile("(S_[0-9]+\0)([^\0]+)\0");
    private static final Map<String, Moment> TRANSACTIONS = Map.of(
            "copy event ", Moment.COMMITTING,
            "update progress ", Moment.PROJECTING,
            "set created = created + ", Moment.IMPORTING);

    private final ServerSocket listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Set<Link> links = ConcurrentHashMap.newKeySet();
    private volatile Trap trap;

    Wire(int databasePort) throws IOException {
        threads.execute(() -> {
            while (!listener.isClosed()) {
                accept(databasePort);
            }
        });
    }

    int port() {
        return listener.getLocalPort();
    }

    void set(Trap next) {
        trap = next;
    }

    List<Link> links() {
        return List.copyOf(links);
    }

    private void accept(int databasePort) {
        try {
            var link = new Link(listener.accept());
            threads.execute(() -> link.run(databasePort));
        } catch (IOException | RejectedExecutionException closed) {
            // The loop ends with the listener.
        }
    }

    @Override
    public void close() throws IOException {
        listener.close();
        links.forEach(Link::cut);
        threads.shutdownNow();
    }

    /** One connection. */
    final class Link {
        private final Socket node;
        private final Socket database = new Socket();

        /** The driver sends a statement's text once, and after that only its name. */
        private final Map<String, String> prepared = new HashMap<>();

        private Moment atCommit;
        private volatile boolean appendSent;
        private volatile boolean silent;

        private Link(Socket node) {
            this.node = node;
        }

        Wire wire() {
            return Wire.this;
        }

        /** The port by which PostgreSQL knows this session. */
        int clientPort() {
            return database.getLocalPort();
        }

        /** Both ends learn of it at once. */
        void cut() {
            links.remove(this);
            try (node;
                    database) {
                silent = true;
            } catch (IOException closed) {
                // It is cut either way.
            }
        }

        /** Nothing passes any more, and neither end is told. */
        void silence() {
            silent = true;
        }

        private void run(int databasePort) {
            try {
                database.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), databasePort));
                node.setTcpNoDelay(true);
                database.setTcpNoDelay(true);
                links.add(this);
                threads.execute(() -> pump(database, node, this::answered));
                pump(node, database, this::sent);
            } catch (IOException databaseIsDown) {
                cut();
            }
        }

        private void pump(Socket from, Socket to, Consumer<String> watch) {
            byte[] buffer = new byte[1 << 16];
            try {
                for (int length; (length = from.getInputStream().read(buffer)) >= 0; ) {
                    watch.accept(new String(buffer, 0, length, StandardCharsets.ISO_8859_1));
                    if (!silent) {
                        to.getOutputStream().write(buffer, 0, length);
                    }
                }
            } catch (IOException broken) {
                // Passed on below, like an orderly end.
            }
            if (!silent) {
                cut();
            }
        }

        private void sent(String bytes) {
            STATEMENT_NAME
                    .matcher(bytes)
                    .results()
                    .forEach(parse -> prepared.putIfAbsent(parse.group(1), parse.group(2)));
            var text = new StringBuilder(bytes);
            prepared.forEach((name, statement) -> text.append(bytes.contains(name) ? statement : ""));
            TRANSACTIONS.forEach((statement, moment) -> atCommit = text.indexOf(statement) >= 0 ? moment : atCommit);
            if (bytes.contains("PGCOPY") && atCommit == Moment.COMMITTING) {
                reach(Moment.COPYING);
            } else if (text.indexOf("ROLLBACK") >= 0) {
                atCommit = null;
            } else if (text.indexOf("COMMIT") >= 0 && atCommit != null) {
                appendSent = atCommit == Moment.COMMITTING;
                reach(atCommit);
                atCommit = null;
            }
        }

        private void answered(String bytes) {
            if (appendSent && bytes.contains("COMMIT")) {
                appendSent = false;
                reach(Moment.COMMITTED);
            }
        }

        private void reach(Moment moment) {
            Trap armed = trap;
            if (!silent
                    && armed != null
                    && armed.moment() == moment
                    && armed.caught().complete(this)) {
                armed.released().join();
            }
        }
    }
}
