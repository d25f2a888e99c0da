package eu.sdep.command.imports;

import eu.sdep.api.sheet.SheetOptions;
import eu.sdep.infra.caller.Caller;
import java.util.UUID;

/**
 * An import that a worker has claimed.
 *
 * @param caller the uploader, as its token described it
 * @param handled how many rows are counted already
 * @param attempts how often it was claimed since it last got further
 */
record Job(UUID id, Caller caller, boolean dryRun, SheetOptions options, long handled, int attempts) {}
