package eu.sdep.query.area;

import static java.nio.charset.StandardCharsets.UTF_8;

import eu.sdep.api.model.AreaVersion;
import eu.sdep.api.model.Precondition;
import eu.sdep.events.Digest;
import eu.sdep.infra.log.AreaFiles;
import eu.sdep.infra.web.Face;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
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
        Digest file = area.content().file();
        return ResponseEntity.ok()
                .contentType(MediaType.valueOf(ZIP))
                .header(HttpHeaders.CONTENT_DISPOSITION, disposition)
                .eTag(Precondition.entityTag(area.version(), file.hex()))
                .body(files.read(file));
    }

    /** Describes the answer of a route that gives an area's file. */
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.METHOD)
    @ApiResponse(
            responseCode = "200",
            description = "The file as it was uploaded",
            content = @Content(mediaType = ZIP, schema = @Schema(type = "string", format = "binary")))
    @interface AreaFileResponse {}
}
