/**
 * One checker for each statement of Chen and Marx's paper. A checker built without arguments checks Treefold's
 * reference code; its other constructors take your routine in that code's place. It works out the right answer from
 * the definitions, never from the routine that it checks.
 */
@NullMarked
package dev.treefold.lemma;

import org.jspecify.annotations.NullMarked;
