package eu.sdep.api.model;

/** A change as the feed shows it. Each kind of record adds its own fields. */
public interface FeedItem {
    long position();

    String type();
}
