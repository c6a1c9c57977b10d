package dev.treefold.certificate;

import org.jspecify.annotations.Nullable;

/**
 * The covers of an outer case that fall on one side of a split.
 *
 * @param first "at most" for a count and "together" for a pair
 */
record Case(@Nullable Case outer, @Nullable Step split, boolean first) {
    static final Case EVERY_COVER = new Case(null, null, true);
}
