/** The report of one study, a class for each of its sections. */
@NullMarked
package org.umaxpro.report.internal.study;

import org.jspecify.annotations.NullMarked;
