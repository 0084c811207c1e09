/** Chooses the one estimate of each number that is recommended, and says what supports it. */
@NullMarked
package org.umaxpro.statistics.internal.answer;

import org.jspecify.annotations.NullMarked;
