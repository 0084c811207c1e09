/**
 * The shell of every page: markup that keeps text as text, styles, and charts that work offline.
 */
@NullMarked
package org.umaxpro.report.internal.page;

import org.jspecify.annotations.NullMarked;
