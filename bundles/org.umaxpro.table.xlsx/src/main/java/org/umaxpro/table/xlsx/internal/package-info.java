/** Excel's workbooks (Office Open XML), through the fastexcel library. */
@NullMarked
package org.umaxpro.table.xlsx.internal;

import org.jspecify.annotations.NullMarked;
