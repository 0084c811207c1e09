/** The sections of a study file, read and validated. */
@NullMarked
package org.umaxpro.study.internal.file;

import org.jspecify.annotations.NullMarked;
