/** The study services: they join the file, the folder and the runs. */
@NullMarked
package org.umaxpro.study.internal;

import org.jspecify.annotations.NullMarked;
