package org.umaxpro.design.internal.table;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Location;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.table.Table;
import org.umaxpro.api.table.TableWriter;
import org.umaxpro.api.table.Tables;
import org.umaxpro.api.table.Workbook;
import org.umaxpro.api.table.WorkbookFormat;
import org.umaxpro.internal.service.Services;
import org.umaxpro.internal.text.TextFiles;

/** Reads and writes delimited text itself, and workbooks through the formats that are installed. */
@Component
public final class StandardTables implements Tables {
  /** Other programs would fail to open text under these names. */
  private static final Set<String> OTHER_FORMATS =
      Set.of(
          "xls", "xlsm", "xlsb", "ods", "numbers", "npy", "npz", "mat", "h5", "hdf5", "parquet",
          "json", "xml", "yaml", "yml", "html", "htm", "pdf", "docx", "zip", "gz");

  // Constructors take only static references, which would restart every user of this service.
  @Reference private volatile List<WorkbookFormat> formats;

  /** For ServiceLoader. */
  public StandardTables() {
    formats = Services.all(WorkbookFormat.class);
  }

  /** For Declarative Services. */
  @Activate
  public StandardTables(Map<String, Object> properties) {
    formats = List.of();
  }

  @Override
  public Table read(Path file, Monitor monitor) throws IOException {
    return parse(TableLimits.readBytes(file), file, monitor).withoutRemarks();
  }

  @Override
  public Table parse(byte[] content, Path file, Monitor monitor) throws IOException {
    for (WorkbookFormat format : formats) {
      if (format.recognises(content)) {
        try (Workbook workbook = format.open(content, file)) {
          return new Sheets(workbook, file, monitor).read();
        }
      }
    }
    refuseOtherWorkbooks(content, file);
    TableLimits.checkLineEnds(content, file);
    return TableParser.parse(TextFiles.decode(content, file), file, monitor);
  }

  @Override
  public TableWriter csv(OutputStream out) {
    return new CsvWriter(out, ',');
  }

  @Override
  public TableWriter writer(Path file, OutputStream out) throws IOException {
    checkWritable(file);
    Optional<WorkbookFormat> format = formatOf(file);
    return format.isPresent()
        ? format.get().writer(out)
        : new CsvWriter(out, extension(file).equals("tsv") ? '\t' : ',');
  }

  @Override
  public void checkWritable(Path file) {
    String extension = extension(file);
    if (formatOf(file).isPresent()) {
      return;
    }
    if (extension.equals("xlsx")) {
      throw new InvalidInputException(
          Location.of(file), "workbooks need the bundle org.umaxpro.table.xlsx; or write .csv");
    }
    if (OTHER_FORMATS.contains(extension)) {
      throw new InvalidInputException(
          Location.of(file),
          "a table is not written as ." + extension + "; end the name in .csv, .tsv or .xlsx");
    }
  }

  private static void refuseOtherWorkbooks(byte[] content, Path file) {
    String start = HexFormat.of().formatHex(content, 0, Math.min(content.length, 4));
    if (start.equals("504b0304")) {
      throw new InvalidInputException(
          Location.of(file),
          "this is a workbook or an archive; install the bundle org.umaxpro.table.xlsx, or save it as CSV");
    }
    if (start.equals("d0cf11e0")) {
      throw new InvalidInputException(
          Location.of(file),
          "this is an old .xls workbook, or one with a password; save it as .xlsx without one, or as CSV");
    }
  }

  private Optional<WorkbookFormat> formatOf(Path file) {
    return formats.stream().filter(each -> each.extension().equals(extension(file))).findFirst();
  }

  private static String extension(Path file) {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }
}
