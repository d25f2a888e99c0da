package eu.sdep.command.imports;

import eu.sdep.events.Digest;
import eu.sdep.infra.database.Db;
import eu.sdep.infra.web.Spool;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** Uploaded files, in the database so that any node can take an import over. */
record ImportFiles(Db db) {
    private static final int CHUNK_BYTES = 1 << 20;

    /** An empty file gets one empty chunk. */
    void store(UUID importId, ByteBuffer content) {
        for (int number = 0; number == 0 || content.hasRemaining(); number++) {
            db.sql("insert into import_chunk (import_id, number, content) values (?, ?, ?)")
                    .params(importId, number, nextChunk(content))
                    .update();
        }
    }

    /** False if there is no file to move. */
    boolean move(UUID from, UUID to) {
        return db.sql("update import_chunk set import_id = ? where import_id = ?")
                        .params(to, from)
                        .update()
                > 0;
    }

    void copy(UUID importId, Spool target) {
        Optional<byte[]> chunk = chunk(importId, 0);
        for (int number = 1; chunk.isPresent(); number++) {
            target.append(chunk.get());
            chunk = chunk(importId, number);
        }
    }

    /** Deletes the files of a platform's older imports that have ended. */
    void keepNewest(String platformId, int count) {
        db.sql("""
                with older as (
                    select id from (select id, ended_at from import_job where platform_id = ? order by number desc offset ?) job where ended_at is not null),
                cleared as (update import_job set given = null where id in (select id from older) and given is not null)
                delete from import_chunk where import_id in (select id from older)""").params(platformId, count).update();
    }

    void delete(UUID importId) {
        db.sql("update import_job set given = null where id = ?")
                .param(importId)
                .update();
        db.sql("delete from import_chunk where import_id = ?").param(importId).update();
    }

    static List<Digest> digest(ByteBuffer file) {
        List<Digest> chunks = new ArrayList<>();
        for (ByteBuffer rest = file.duplicate(); rest.hasRemaining(); ) {
            chunks.add(Digest.of(nextChunk(rest)));
        }
        return chunks;
    }

    private Optional<byte[]> chunk(UUID importId, int number) {
        return db.sql("select content from import_chunk where import_id = ? and number = ?")
                .params(importId, number)
                .query((row, index) -> row.getBytes(1))
                .optional();
    }

    private static byte[] nextChunk(ByteBuffer content) {
        byte[] chunk = new byte[Math.min(CHUNK_BYTES, content.remaining())];
        content.get(chunk);
        return chunk;
    }
}
