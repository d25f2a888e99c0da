package eu.sdep.events;

/** The personal part of a registration. It is stored beside the log and never printed. */
public record Registration(String registration, Address address) implements Details {
    @Override
    public String toString() {
        return "Registration[withheld]";
    }
}
