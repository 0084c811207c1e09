/** Tests of whether inputs that were chosen elsewhere are a sample of the study's. */
@NullMarked
package org.umaxpro.study.internal.evidence;

import org.jspecify.annotations.NullMarked;
