/** Runs external models as SLURM job arrays, over a file system that all nodes share. */
@NullMarked
package org.umaxpro.executor.slurm.internal;

import org.jspecify.annotations.NullMarked;
