/** The command line of the verifier. */
@NullMarked
package eu.sdep.verifier.cli;

import org.jspecify.annotations.NullMarked;
