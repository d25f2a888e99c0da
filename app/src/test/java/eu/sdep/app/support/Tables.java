package eu.sdep.app.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Looks for text in everything that a server has stored. */
public final class Tables {
    private Tables() {}

    /** The tables of any schema, the planner's statistics among them, with a row that holds the text in any case, as text or as bytes. */
    public static List<String> holding(TestServer server, String text) {
        JdbcClient sql = server.bean(JdbcClient.class);
        List<String> tables = sql.sql("""
                select format('%I.%I', schemaname, tablename) from pg_tables
                where schemaname not in ('pg_catalog', 'information_schema') order by 1""").query(String.class).list();
        return Stream.concat(tables.stream(), Stream.of("pg_stats"))
                .filter(table -> sql.sql("select exists (select from " + table
                                + " t where strpos(lower(t::text), ?) > 0 or strpos(t::text, ?) > 0)")
                        .params(text.toLowerCase(Locale.ROOT), HexFormat.of().formatHex(text.getBytes(UTF_8)))
                        .query(Boolean.class)
                        .single())
                .toList();
    }
}
