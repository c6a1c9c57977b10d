package dev.treefold.search;

/** Where a routine reports its effort, in units of about a nanosecond. The call may end the routine by throwing. */
@FunctionalInterface
interface Work {
    void spend(long units);
}
