package eu.sdep.query.findings;

import java.util.List;

/** To add a rule, implement this as a component. Findings that exist already are judged again by a rebuild. */
interface Rule {
    /** As the API shows it. */
    String name();

    /** @param lettings all that one registration number has with one authority, in order of arrival */
    List<Breach> check(List<Letting> lettings);
}
