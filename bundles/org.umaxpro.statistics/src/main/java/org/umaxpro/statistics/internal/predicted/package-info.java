/**
 * Estimates through surrogates. A value comes from predictions at many points. Its interval joins
 * the error of that integration with the surrogate's own, which shows in how far the value moves
 * when possible errors are added to the predictions.
 */
@NullMarked
package org.umaxpro.statistics.internal.predicted;

import org.jspecify.annotations.NullMarked;
