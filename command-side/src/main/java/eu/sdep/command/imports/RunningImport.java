package eu.sdep.command.imports;

import eu.sdep.api.sheet.SheetOptions;
import eu.sdep.infra.caller.Caller;
import java.time.Instant;
import java.util.UUID;

/**
 * An import that has not ended.
 *
 * @param uploader as its token described it
 * @param handled how many rows are counted already
 * @param large whether the file has more than 4 MiB
 */
record RunningImport(
        UUID id,
        Caller uploader,
        Instant createdAt,
        boolean dryRun,
        SheetOptions options,
        long handled,
        boolean large) {}
