/** Internal: the reports of audit and judge, and the failures that they save. */
@NullMarked
package dev.treefold.cli.report;

import org.jspecify.annotations.NullMarked;
