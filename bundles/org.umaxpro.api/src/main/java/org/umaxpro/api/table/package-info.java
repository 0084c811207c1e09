/**
 * Tables as people save them: delimited text in any usual form, and workbooks.
 *
 * <pre>{@code
 * Table table = tables.read(Path.of("results.xlsx#Batch 2"), monitor);
 * int deflection = table.require(List.of("w"))[0];
 * Path file = Path.of("ratios.csv");
 * try (OutputStream out = Files.newOutputStream(file);
 *     TableWriter ratios = tables.writer(file, out)) {
 *   ratios.row(List.of("ratio"));
 *   for (int row = 0; row < table.rowCount(); row++) {
 *     ratios.number(table.number(row, deflection) / 24).endRow();
 *   }
 * }
 * }</pre>
 *
 * @since 1.1
 */
@Export
@Version("1.1.0")
@NullMarked
package org.umaxpro.api.table;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
