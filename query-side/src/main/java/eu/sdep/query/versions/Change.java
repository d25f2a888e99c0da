package eu.sdep.query.versions;

import eu.sdep.events.Event;
import java.time.Instant;

/**
 * What happened to a record, as far as one caller may know.
 *
 * @param version the event of the new version, or else of the one that ended
 */
public record Change(long position, String type, Instant time, Event version) {}
