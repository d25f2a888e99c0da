package eu.sdep.command.imports;

import eu.sdep.api.sheet.SheetOptions;
import eu.sdep.infra.caller.Caller;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * An import that has not ended.
 *
 * @param uploader as its token described it
 * @param saved what the uploader had saved when the import began
 * @param handled how many rows are counted already
 * @param large whether the file has more than 4 MiB
 */
record RunningImport(
        UUID id,
        Caller uploader,
        Instant createdAt,
        boolean dryRun,
        SheetOptions options,
        @Nullable SheetOptions saved,
        long handled,
        boolean large) {}
