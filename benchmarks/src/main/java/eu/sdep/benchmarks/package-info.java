/** Measures the real jar over HTTP, against what its database can do by itself in the same run. */
@NullMarked
package eu.sdep.benchmarks;

import org.jspecify.annotations.NullMarked;
