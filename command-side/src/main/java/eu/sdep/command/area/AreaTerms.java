package eu.sdep.command.area;

import eu.sdep.api.model.Precondition;
import eu.sdep.api.model.Resend;

/**
 * Where the faces differ about an upload.
 *
 * @param exclusiveId whether an id that another authority has ever used is refused
 * @param needsShape whether a file from which no area can be read is refused
 */
public record AreaTerms(Resend resend, boolean exclusiveId, Precondition precondition, boolean needsShape) {
    public static final AreaTerms V0 = new AreaTerms(Resend.STACKS, false, Precondition.NONE, false);
    public static final AreaTerms V1 = new AreaTerms(Resend.STORES_NOTHING, true, Precondition.NONE, false);

    public static AreaTerms registry(Precondition precondition) {
        return new AreaTerms(Resend.STORES_NOTHING, false, precondition, true);
    }
}
