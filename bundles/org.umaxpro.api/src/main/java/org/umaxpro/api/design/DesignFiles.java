package org.umaxpro.api.design;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Monitor;
import org.umaxpro.api.input.InputModel;
import org.umaxpro.api.sampling.Design;

/**
 * Reads and writes designs. Numbers read back exactly, in every locale. Thread-safe.
 *
 * @since 1.0
 */
@ProviderType
public interface DesignFiles {
  /**
   * Reads the unit designs in a file, recognising its format from its content.
   *
   * @param file the file
   * @param monitor is told of what was skipped or matched loosely
   * @return one design, or one for each replicate or layer of a stack
   * @throws InvalidInputException naming the line and the value, if it is missing or no unit design
   * @throws IOException if reading fails
   */
  List<Design> read(Path file, Monitor monitor) throws IOException;

  /**
   * Reads unit designs with one column for each name, in the order of the names. If the header has
   * the names, columns are matched by them and others are ignored; if it has none, by position.
   *
   * @param file the file
   * @param names the names of the columns
   * @param monitor is told of what was skipped or matched loosely
   * @return one design, or one for each replicate or layer of a stack
   * @throws InvalidInputException also if only some names match, or the number of columns differs
   * @throws IOException if reading fails
   */
  List<Design> read(Path file, List<String> names, Monitor monitor) throws IOException;

  /**
   * Writes unit designs, and leaves the stream open.
   *
   * @param designs one design, or several replicates
   * @param format the format to write
   * @param out receives the designs
   * @throws InvalidInputException before writing, if the format cannot hold them together
   * @throws IOException if writing fails
   */
  void write(List<Design> designs, DesignFormat format, OutputStream out) throws IOException;

  /**
   * Writes unit designs with a name for each column, and leaves the stream open.
   *
   * @param designs one design, or several replicates
   * @param names the names of the columns
   * @param format the format to write
   * @param out receives the designs
   * @throws InvalidInputException before writing, if the format cannot hold the designs or a name
   * @throws IOException if writing fails
   */
  void write(List<Design> designs, List<String> names, DesignFormat format, OutputStream out)
      throws IOException;

  /**
   * Writes designs in physical units under the variables' names, and leaves the stream open.
   *
   * @param designs one design, or several replicates
   * @param inputs maps the designs to physical values
   * @param format the format to write
   * @param out receives the designs
   * @throws InvalidInputException before writing, if the format cannot hold a name or a category,
   *     or a point has no finite image
   * @throws IOException if writing fails
   */
  void writeInputs(List<Design> designs, InputModel inputs, DesignFormat format, OutputStream out)
      throws IOException;
}
