/** Internal: the checkers' ways of finding the truth from the definitions, apart from the code under check. */
@NullMarked
package dev.treefold.lemma.bruteforce;

import org.jspecify.annotations.NullMarked;
