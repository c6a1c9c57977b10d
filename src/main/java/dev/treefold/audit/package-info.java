/** Runs the checkers of {@link dev.treefold.lemma} on seeded, enumerated or given cases, and shrinks what fails. */
@NullMarked
package dev.treefold.audit;

import org.jspecify.annotations.NullMarked;
