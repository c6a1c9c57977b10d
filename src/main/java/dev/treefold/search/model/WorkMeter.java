package dev.treefold.search.model;

/** Where a routine reports its effort, in units of about a nanosecond. The call may end the routine by throwing. */
@FunctionalInterface
public interface WorkMeter {
    void spend(long units);
}
