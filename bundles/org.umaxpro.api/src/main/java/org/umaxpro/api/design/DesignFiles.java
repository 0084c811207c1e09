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

/** Reads and writes designs. Numbers read back exactly, in every locale. Thread-safe. */
@ProviderType
public interface DesignFiles {
  /**
   * Reads the unit designs in a file, recognising its format from its content.
   *
   * @return one design, or one for each replicate or layer of a stack
   * @throws InvalidInputException naming the line and the value, if it is missing or no unit design
   */
  List<Design> read(Path file, Monitor monitor) throws IOException;

  /** Writes unit designs, and leaves the stream open. */
  void write(List<Design> designs, DesignFormat format, OutputStream out) throws IOException;

  /** Writes designs in physical units under the variables' names, and leaves the stream open. */
  void writeInputs(List<Design> designs, InputModel inputs, DesignFormat format, OutputStream out)
      throws IOException;
}
