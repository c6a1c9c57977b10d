/**
 * Certificates for tree-fold programs, and their checker: the trusted part. It is public API, and shares no code with the
 * search. The rules are in spec/program-certificates.md.
 */
@NullMarked
package dev.treefold.program.certificate;

import org.jspecify.annotations.NullMarked;
