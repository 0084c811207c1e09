/** The pages of the commands that judge samplers. */
@NullMarked
package org.umaxpro.report.internal.compare;

import org.jspecify.annotations.NullMarked;
