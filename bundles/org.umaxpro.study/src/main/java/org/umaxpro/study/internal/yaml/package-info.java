/** YAML text to settings, and back. */
@NullMarked
package org.umaxpro.study.internal.yaml;

import org.jspecify.annotations.NullMarked;
