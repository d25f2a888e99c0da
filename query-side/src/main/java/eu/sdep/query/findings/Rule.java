package eu.sdep.query.findings;

import java.util.List;

/** To add a rule, implement this as a component. A rebuild applies it to the stays that exist already. */
interface Rule {
    /** As the API shows it. */
    String name();

    /** @param stays the stays of one registration number with one authority, in order of arrival */
    List<Breach> check(List<ReportedStay> stays);
}
