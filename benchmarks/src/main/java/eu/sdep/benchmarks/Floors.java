package eu.sdep.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.HexFormat;
import java.util.UUID;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.postgresql.PGConnection;

/** What PostgreSQL does by itself, on the product's database with its settings. */
record Floors(Product product) {
    private static final int ROW_BYTES = 600;
    private static final int BATCH = 1000;
    private static final int CLIENTS = 32;

    /** Floor A: rows a second by COPY. */
    Samples copied(int rounds, int rows) {
        return onFreshTable(rounds, () -> rows / Samples.seconds(() -> Crowd.run(1, client -> copy(rows))));
    }

    /** Floor B: single rows committed a second. */
    Samples inserted(int rounds, int rows) {
        return onFreshTable(rounds, () -> {
            var start = new AtomicLong();
            var connected = new CyclicBarrier(CLIENTS, () -> start.set(System.nanoTime()));
            Crowd.run(CLIENTS, client -> insert(rows / CLIENTS, connected));
            return rows * 1e9 / (System.nanoTime() - start.get());
        });
    }

    private Samples onFreshTable(int rounds, DoubleSupplier round) {
        product.sql("create table public.floor (id uuid primary key, content text not null)");
        Samples rates = Samples.of(rounds, round);
        product.sql("drop table public.floor");
        return rates;
    }

    private void copy(int rows) throws SQLException, IOException {
        try (Connection connection = product.database()) {
            for (int done = 0; done < rows; done += BATCH) {
                var batch = new StringBuilder(BATCH * (ROW_BYTES + 40));
                String content = content();
                IntStream.range(0, BATCH)
                        .forEach(row ->
                                batch.append(key()).append('\t').append(content).append('\n'));
                connection
                        .unwrap(PGConnection.class)
                        .getCopyAPI()
                        .copyIn(
                                "copy public.floor from stdin",
                                new ByteArrayInputStream(batch.toString().getBytes(UTF_8)));
            }
        }
    }

    private void insert(int rows, CyclicBarrier connected) throws Exception {
        try (Connection connection = product.database();
                PreparedStatement insert = connection.prepareStatement("insert into public.floor values (?, ?)")) {
            insert.setString(2, content());
            connected.await();
            for (int row = 0; row < rows; row++) {
                insert.setObject(1, key());
                insert.executeUpdate();
            }
        }
    }

    private static UUID key() {
        return new UUID(
                ThreadLocalRandom.current().nextLong(),
                ThreadLocalRandom.current().nextLong());
    }

    private static String content() {
        byte[] bytes = new byte[ROW_BYTES / 2];
        ThreadLocalRandom.current().nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }
}
