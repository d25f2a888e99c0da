package eu.sdep.infra.log;

import eu.sdep.events.Digest;
import eu.sdep.infra.database.Db;
import org.springframework.stereotype.Component;

/** The files of areas, each stored once under the digest that its events hold. */
@Component
public record AreaFiles(Db db) {

    public void store(Digest digest, byte[] content) {
        db.sql("insert into area_file (digest, content) values (?, ?) on conflict do nothing")
                .params(digest.hex(), content)
                .update();
    }

    public byte[] read(Digest digest) {
        return db.sql("select content from area_file where digest = ?")
                .param(digest.hex())
                .query((row, index) -> row.getBytes(1))
                .single();
    }
}
