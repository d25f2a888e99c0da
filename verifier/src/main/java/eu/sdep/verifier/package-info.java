/** The Merkle tree, signed checkpoints and receipts. docs/stored-format.md specifies them. */
@NullMarked
package eu.sdep.verifier;

import org.jspecify.annotations.NullMarked;
