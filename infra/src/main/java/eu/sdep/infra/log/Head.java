package eu.sdep.infra.log;

import java.time.Instant;

/**
 * The end of the log, as one look at it found it.
 *
 * @param epoch rises when this node can no longer trust what it has read before; see {@link Timeline}
 * @param position 0 while the log is empty
 * @param time of the event at that position
 * @param lastGoverning the position of the last event that decisions about other streams depend on
 * @param clock the database's time
 */
public record Head(int epoch, long position, Instant time, long lastGoverning, Instant clock) {}
