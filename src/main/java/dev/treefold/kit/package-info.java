/**
 * jqwik support for testing a solver on the JVM: arbitrary instances, and contracts to implement with one method.
 * jqwik is an optional dependency, so a project that uses this package declares {@code net.jqwik:jqwik} itself.
 */
@NullMarked
package dev.treefold.kit;

import org.jspecify.annotations.NullMarked;
