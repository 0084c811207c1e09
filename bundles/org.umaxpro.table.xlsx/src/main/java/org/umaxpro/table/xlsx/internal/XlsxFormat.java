package org.umaxpro.table.xlsx.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.osgi.service.component.annotations.Component;
import org.umaxpro.api.table.TableWriter;
import org.umaxpro.api.table.Workbook;
import org.umaxpro.api.table.WorkbookFormat;

/** The service. It loads none of the library until a workbook is met. */
@Component
public final class XlsxFormat implements WorkbookFormat {
  /** Called by Declarative Services and by ServiceLoader. */
  public XlsxFormat() {}

  @Override
  public String extension() {
    return "xlsx";
  }

  @Override
  public boolean recognises(byte[] content) {
    return content.length > 3
        && content[0] == 'P'
        && content[1] == 'K'
        && content[2] == 3
        && content[3] == 4;
  }

  @Override
  public Workbook open(byte[] content, Path file) {
    return XlsxWorkbook.open(content, file);
  }

  @Override
  public TableWriter writer(OutputStream out) throws IOException {
    return XlsxWriter.start(out);
  }
}
