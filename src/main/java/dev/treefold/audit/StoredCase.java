package dev.treefold.audit;

/** One case of one statement, as a file holds it. */
public record StoredCase<C>(Statement<C> statement, C input) {}
