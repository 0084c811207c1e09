/** What umaxpro adds to the cost of a model's runs. */
@NullMarked
package org.umaxpro.benchmarks.runs;

import org.jspecify.annotations.NullMarked;
