/** The numerical studies of Vořechovský and Mašek's paper, made again through the services. */
@NullMarked
package org.umaxpro.benchmarks.paper;

import org.jspecify.annotations.NullMarked;
