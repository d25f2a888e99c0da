package eu.sdep.api.model;

import eu.sdep.events.Regulation;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * An area that passed field validation.
 *
 * @param areaId null when the server is to choose one
 */
public record AreaUpload(
        @Nullable String areaId, @Nullable String name, Regulation regulation, String filename, ByteBuffer file) {
    public static final int MAX_FILE_BYTES = 1 << 20;

    /** GeoJSON with indents takes over ten times the bytes of its zipped shapefile. */
    public static final int MAX_GEOJSON_BYTES = 16 << 20;

    public AreaUpload {
        file = file.asReadOnlyBuffer();
    }

    public byte[] bytes() {
        byte[] bytes = new byte[file.remaining()];
        file.duplicate().get(bytes);
        return bytes;
    }
}
