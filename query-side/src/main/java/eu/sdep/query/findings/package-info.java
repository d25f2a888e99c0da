/** What an authority can act on: the rules, and the stays of one registration number that break them. */
@NullMarked
package eu.sdep.query.findings;

import org.jspecify.annotations.NullMarked;
