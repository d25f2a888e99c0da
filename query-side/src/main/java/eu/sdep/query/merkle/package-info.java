/** Merkle trees, signed checkpoints and receipts: all that a verifier needs, with no database or server. */
@NullMarked
package eu.sdep.query.merkle;

import org.jspecify.annotations.NullMarked;
