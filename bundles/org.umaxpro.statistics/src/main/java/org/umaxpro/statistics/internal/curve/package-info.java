/** The statistics of responses that are curves. */
@NullMarked
package org.umaxpro.statistics.internal.curve;

import org.jspecify.annotations.NullMarked;
