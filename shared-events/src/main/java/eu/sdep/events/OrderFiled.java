package eu.sdep.events;

/**
 * Follows an order that belongs to no case, where another has its {@link CaseEvent.CaseOrdered}. The size and the times of the log
 * are no secret, so without it a platform could tell the two apart.
 */
public record OrderFiled(String authorityId, String orderId) implements Event {
    @Override
    public StreamId stream() {
        return StreamId.filing(orderId);
    }
}
