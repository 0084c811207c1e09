package org.umaxpro.table.xlsx.internal;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.commons.io.input.BoundedInputStream;
import org.dhatim.fastexcel.Worksheet;
import org.dhatim.fastexcel.reader.CellAddress;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Location;

/**
 * Looks through a workbook's parts before the library does. That checks no size or checksum, and
 * fills memory up to whichever column or shared text a cell names.
 */
final class Archive {
  private static final long MOST_BYTES = 512L << 20;

  /** A sheet's cells are in memory beside the text that they came from. */
  private static final int HEAP_PER_BYTE = 4;

  private boolean styled;
  private boolean uncalculated;
  private long sharedTexts;
  private long lastTextUsed = -1;

  private Archive() {}

  /**
   * Inspects a workbook.
   *
   * @throws InvalidInputException if it is some other archive, or unpacks past the limit
   * @throws IOException if it is damaged
   */
  static Archive inspect(byte[] content, Path file) throws IOException, XMLStreamException {
    var archive = new Archive();
    var bytes = new SeekableInMemoryByteChannel(content);
    try (ZipFile zip = ZipFile.builder().setSeekableByteChannel(bytes).get()) {
      List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
      checkKind(zip, file);
      checkSize(parts, file);
      for (ZipArchiveEntry part : parts) {
        try (InputStream in = zip.getInputStream(part)) {
          archive.inspect(part, in);
        }
      }
    }
    if (archive.lastTextUsed >= archive.sharedTexts) {
      throw new IOException("a cell's text is missing");
    }
    return archive;
  }

  /** Returns whether cells may have formats. */
  boolean isStyled() {
    return styled;
  }

  /** Returns whether the program that wrote the file left its formulas for Excel to calculate. */
  boolean isUncalculated() {
    return uncalculated;
  }

  private static void checkKind(ZipFile zip, Path file) {
    if (zip.getEntry("[Content_Types].xml") == null
        || zip.getEntry("xl/workbook.bin") != null
        || zip.getEntry("word/document.xml") != null) {
      throw new InvalidInputException(
          Location.of(file),
          "this is an archive or a document, but no .xlsx workbook; save the table as an Excel"
              + " Workbook (.xlsx) or as CSV");
    }
  }

  private static void checkSize(List<ZipArchiveEntry> parts, Path file) {
    double bytes = parts.stream().mapToDouble(part -> Math.abs((double) part.getSize())).sum();
    long limit = Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / HEAP_PER_BYTE);
    if (bytes > limit) {
      throw new InvalidInputException(
          Location.of(file),
          "this workbook unpacks to "
              + (long) Math.ceil(bytes / (1 << 20))
              + " MiB, but the limit is "
              + (limit >> 20)
              + (limit < MOST_BYTES ? " MiB, a quarter of Java's heap" : " MiB")
              + "; save the one sheet as CSV");
    }
  }

  private void inspect(ZipArchiveEntry part, InputStream unpacked)
      throws IOException, XMLStreamException {
    // A part that is longer than it claims to be is cut off, and so fails the checksum.
    var bounded =
        BoundedInputStream.builder().setInputStream(unpacked).setMaxCount(part.getSize() + 1).get();
    var in = new CheckedInputStream(bounded, new CRC32());
    if (part.getName().toLowerCase(Locale.ROOT).endsWith(".xml") && part.getSize() > 0) {
      scan(in);
    }
    in.transferTo(OutputStream.nullOutputStream());
    if (in.getChecksum().getValue() != part.getCrc() || bounded.getCount() != part.getSize()) {
      throw new IOException(part.getName() + " is damaged");
    }
  }

  private void scan(InputStream in) throws IOException, XMLStreamException {
    XMLInputFactory factory = new InputFactoryImpl();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    XMLStreamReader xml = factory.createXMLStreamReader(in);
    boolean inSheet = false;
    String type = "";
    boolean formula = false;
    while (xml.hasNext()) {
      if (xml.next() != XMLStreamConstants.START_ELEMENT) {
        continue;
      }
      switch (xml.getLocalName()) {
        case "styleSheet" -> styled = true;
        case "calcPr" ->
            uncalculated |= Set.of("1", "true").contains(attribute(xml, "fullCalcOnLoad"));
        case "si" -> sharedTexts++;
        case "sheetData" -> inSheet = true;
        case "c" -> {
          type = attribute(xml, "t");
          formula = false;
          if (inSheet && new CellAddress(attribute(xml, "r")).getColumn() >= Worksheet.MAX_COLS) {
            throw new IOException("a cell lies outside its sheet");
          }
        }
        case "f" -> formula = true;
        case "v" -> {
          if (inSheet && type.equals("s")) {
            String index = xml.getElementText();
            lastTextUsed = Math.max(lastTextUsed, index.isEmpty() ? -1 : Integer.parseInt(index));
          } else if (inSheet && formula && !type.equals("str")) {
            // Only a formula that gives text can give an empty one.
            uncalculated |= xml.getElementText().isEmpty();
          }
        }
        default -> {}
      }
    }
  }

  private static String attribute(XMLStreamReader xml, String name) {
    String value = xml.getAttributeValue(null, name);
    return value == null ? "" : value;
  }
}
