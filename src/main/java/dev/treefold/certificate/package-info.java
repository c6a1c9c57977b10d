/** Certificates of lower bounds and their checker: the trusted part. The rules are in spec/certificates.md. */
@NullMarked
package dev.treefold.certificate;

import org.jspecify.annotations.NullMarked;
