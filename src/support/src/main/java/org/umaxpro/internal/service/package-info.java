/** Finds collaborators on a plain class path. */
@NullMarked
package org.umaxpro.internal.service;

import org.jspecify.annotations.NullMarked;
