/** Internal: changes to certificates, for the search and the audit. The checker uses none of it. */
@NullMarked
package dev.treefold.certificate.edit;

import org.jspecify.annotations.NullMarked;
