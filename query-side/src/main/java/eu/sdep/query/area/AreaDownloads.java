package eu.sdep.query.area;

import static java.nio.charset.StandardCharsets.UTF_8;

import eu.sdep.api.model.AreaVersion;
import eu.sdep.api.model.Precondition;
import eu.sdep.infra.log.AreaFiles;
import eu.sdep.infra.web.Face;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Component;
import org.springframework.web.util.UriUtils;

/** An area's file as an answer: the bytes that were uploaded, under their name. */
@Component
record AreaDownloads(AreaFiles files) {
    static final String ZIP = "application/zip";

    /** v0 gives only the plain name when that says it all. */
    ResponseEntity<byte[]> answer(AreaVersion area, Face face) {
        String name = area.content().filename();
        String plain = name.replaceAll("[^\\x20-\\x7e]|[\"\\\\?]", "_");
        String disposition = "attachment; filename=\"" + plain + "\"";
        if (face != Face.V0 || !plain.equals(name)) {
            disposition += "; filename*=UTF-8''" + UriUtils.encode(name, UTF_8);
        }
        return ResponseEntity.ok()
                .contentType(MediaType.valueOf(ZIP))
                .header(HttpHeaders.CONTENT_DISPOSITION, disposition)
                .eTag(Precondition.entityTag(
                        area.version(), area.content().file().hex()))
                .body(files.read(area.content().file()));
    }
}
