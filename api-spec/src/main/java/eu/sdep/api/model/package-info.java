/** What the faces hand to the core, and what they get back. */
@NullMarked
package eu.sdep.api.model;

import org.jspecify.annotations.NullMarked;
