/** How threads wait for each other's work, and share it. */
@NullMarked
package eu.sdep.infra.threads;

import org.jspecify.annotations.NullMarked;
