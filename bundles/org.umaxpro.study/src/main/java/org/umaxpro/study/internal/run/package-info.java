/** Carries out a study's runs, and turns them into results. */
@NullMarked
package org.umaxpro.study.internal.run;

import org.jspecify.annotations.NullMarked;
