package org.umaxpro.design.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.umaxpro.api.Location;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.design.DesignFiles;
import org.umaxpro.api.design.DesignFormat;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.api.sampling.Design;
import org.umaxpro.api.table.Table;
import org.umaxpro.api.table.Tables;
import org.umaxpro.design.internal.table.TableLimits;
import org.umaxpro.internal.service.Services;

/** Reads tables and NumPy arrays, and writes every {@link DesignFormat}. */
@Component
public final class StandardDesignFiles implements DesignFiles {
  private final Tables tables;

  /** For ServiceLoader. */
  public StandardDesignFiles() {
    this(Services.required(Tables.class));
  }

  /** For Declarative Services. */
  @Activate
  public StandardDesignFiles(@Reference Tables tables) {
    this.tables = tables;
  }

  @Override
  public List<Design> read(Path file, Monitor monitor) throws IOException {
    return read(file, List.of(), monitor);
  }

  @Override
  public List<Design> read(Path file, List<String> names, Monitor monitor) throws IOException {
    byte[] bytes = TableLimits.readBytes(file);
    if (NpyHeader.starts(bytes)) {
      List<Design> designs = NpyFiles.read(bytes, file);
      DesignColumns.requireCount(designs.get(0).dimension(), names, Location.of(file));
      return designs;
    }
    NpyFiles.refuseArchive(bytes, file);
    Table table = tables.parse(bytes, file, monitor).withoutRemarks();
    return DesignTables.read(table, names, monitor);
  }

  @Override
  public void write(List<Design> designs, DesignFormat format, OutputStream out)
      throws IOException {
    write(Export.ofUnit(designs), format, out);
  }

  @Override
  public void write(List<Design> designs, List<String> names, DesignFormat format, OutputStream out)
      throws IOException {
    write(Export.ofUnit(designs, names), format, out);
  }

  @Override
  public void writeInputs(
      List<Design> designs, InputModel inputs, DesignFormat format, OutputStream out)
      throws IOException {
    write(Export.ofInputs(designs, inputs), format, out);
  }

  private void write(Export export, DesignFormat format, OutputStream out) throws IOException {
    var buffered = new BufferedOutputStream(out, 1 << 16);
    var text = new BufferedWriter(new OutputStreamWriter(buffered, UTF_8));
    switch (format) {
      case CSV -> TextFormats.writeTable(export, tables.csv(buffered));
      case XLSX, TSV ->
          TextFormats.writeTable(
              export,
              tables.writer(Path.of("design." + format.name().toLowerCase(Locale.ROOT)), buffered));
      case DAKOTA -> TextFormats.writeDakota(export, text);
      case RCE -> TextFormats.writeRce(export, text);
      case NPY -> NpyFiles.write(export, buffered);
    }
    text.flush();
  }
}
