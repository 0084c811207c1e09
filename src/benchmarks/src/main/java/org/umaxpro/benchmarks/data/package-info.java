/** Benchmarks of tables, design measures and the report. */
@NullMarked
package org.umaxpro.benchmarks.data;

import org.jspecify.annotations.NullMarked;
