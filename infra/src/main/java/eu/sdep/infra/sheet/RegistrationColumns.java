package eu.sdep.infra.sheet;

import eu.sdep.api.input.RegistrationReader;
import eu.sdep.api.model.SentRegistration;
import eu.sdep.api.registry.RegistrationBatch;
import eu.sdep.api.registry.RegistryRegistration;
import eu.sdep.api.sheet.Column;
import eu.sdep.api.sheet.SheetKind;
import eu.sdep.formats.sheet.QuotedText;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The columns of a register. {@link RecordSheet} reads an exported row back as exactly what was stored. */
public final class RegistrationColumns {
    private static final RegistrationReader READER = RegistrationBatch.READER.forFiles();

    public static final RowForm<SentRegistration> FORM = new RowForm<>(
            SheetKind.REGISTRATIONS,
            List.of("registrationId", "competentAuthorityId", "createdAt", "version", "position"),
            (row, cells) -> READER.read(row));

    private RegistrationColumns() {}

    public static List<@Nullable Object> exportRow(RegistryRegistration registration) {
        JsonNode json = JsonMapper.shared().valueToTree(registration);
        List<@Nullable Object> row = new ArrayList<>();
        for (Column column : FORM.kind().columns()) {
            row.add(cell((column.parent() == null ? json : json.path(column.parent())).path(column.key())));
        }
        FORM.readOnly().forEach(key -> row.add(cell(json.path(key))));
        return row;
    }

    private static @Nullable Object cell(JsonNode value) {
        if (value.isNull() || value.isMissingNode()) {
            return null;
        }
        return value.isNumber() ? value.numberValue() : QuotedText.write(value.asString());
    }
}
