/** The log's Merkle tree, its signed checkpoints, and the routes that give proofs. */
@NullMarked
package eu.sdep.query.proof;

import org.jspecify.annotations.NullMarked;
