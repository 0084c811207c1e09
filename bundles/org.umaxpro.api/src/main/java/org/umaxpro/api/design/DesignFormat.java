package org.umaxpro.api.design;

/** A file format for designs. More may be added. */
public enum DesignFormat {
  /** Comma-separated, with a header; several designs get a first column {@code replicate}. */
  CSV,
  /** NumPy's array file; several designs are a stack. */
  NPY,
  /** Dakota's annotated tabular data. */
  DAKOTA,
  /** RCE's custom design table. */
  RCE,
  /**
   * An Excel workbook of one sheet, laid out as {@link #CSV}. It needs the workbook bundle.
   *
   * @since 1.1
   */
  XLSX,
  /**
   * Like {@link #CSV}, with tabs between the cells.
   *
   * @since 1.1
   */
  TSV
}
