package eu.sdep.events;

import java.util.UUID;

/** What happens to platforms and authorities. */
public sealed interface PartyEvent extends Event {
    PartyKind kind();

    String clientId();

    @Override
    default StreamId stream() {
        return StreamId.party(kind(), clientId());
    }

    /** A party's first write, or its first write under a new name. */
    sealed interface PartyVersioned extends PartyEvent {
        UUID publicId();

        String name();
    }

    sealed interface PartyDeactivated extends PartyEvent {}

    record PlatformVersioned(String clientId, UUID publicId, String name) implements PartyVersioned {
        @Override
        public PartyKind kind() {
            return PartyKind.PLATFORM;
        }
    }

    record PlatformDeactivated(String clientId) implements PartyDeactivated {
        @Override
        public PartyKind kind() {
            return PartyKind.PLATFORM;
        }
    }

    record AuthorityVersioned(String clientId, UUID publicId, String name) implements PartyVersioned {
        @Override
        public PartyKind kind() {
            return PartyKind.AUTHORITY;
        }
    }

    record AuthorityDeactivated(String clientId) implements PartyDeactivated {
        @Override
        public PartyKind kind() {
            return PartyKind.AUTHORITY;
        }
    }
}
