package org.umaxpro.api.table;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;
import org.umaxpro.api.InvalidInputException;
import org.umaxpro.api.Location;
import org.umaxpro.api.input.Variable;

/**
 * The data of a user's table. Rows and columns count from 0, and leave out the title, the header,
 * the units, the row labels, empty rows and empty columns with no name. Immutable.
 *
 * @since 1.1
 */
@ProviderType
public interface Table {
  /**
   * {@return the table without the rows that people add to their data} Those are notes, and rows
   * labelled Mean, St.dev, Max or the like. Each is reported to the monitor that the table was read
   * with.
   */
  Table withoutRemarks();

  /** {@return the number of rows, at least 1} */
  int rowCount();

  /** {@return the number of columns, at least 1} */
  int columnCount();

  /** {@return the columns' names; none without a header} */
  List<String> names();

  /**
   * {@return a column's name without a unit: w for {@code w [mm]}; empty without a header}
   *
   * @param column the column
   */
  String bareName(int column);

  /**
   * {@return the unit after a column's name, or else in the row of units; empty if there is none}
   *
   * @param column the column
   */
  String unit(int column);

  /** {@return whether the columns have names} */
  default boolean hasHeader() {
    return !names().isEmpty();
  }

  /** {@return R's row names, pandas' index, or the names beside a square matrix; else none} */
  List<String> rowLabels();

  /** {@return where the header stands, or the file if there is none} */
  Location location();

  /**
   * {@return where a row stands}
   *
   * @param row the row
   */
  Location location(int row);

  /**
   * Finds columns by name. Exact names are matched first, and then those that differ in case,
   * spaces, code page or a unit in brackets. Ask for all names in one call, so that a column {@code
   * E} is not also taken for {@code e}.
   *
   * @param wanted the names
   * @return the column of each name, or -1 where there is none
   * @throws InvalidInputException if two columns match one name, or one column two names
   */
  int[] find(List<String> wanted);

  /**
   * Like {@link #find}, but every name must be there. A table with no header is taken in the order
   * of the names if it has just as many columns.
   *
   * @param wanted the names
   * @return the column of each name
   * @throws InvalidInputException if a name has no column, or as {@link #find} does
   */
  int[] require(List<String> wanted);

  /**
   * {@return the error that says that a column is absent, and which are there}
   *
   * @param name the absent name
   * @param wanted all the names that were looked for, none of which is suggested in its place
   */
  InvalidInputException lacks(String name, List<String> wanted);

  /**
   * {@return a cell's text, as it was given to {@link TableWriter#text}}
   *
   * @param row the row
   * @param column the column
   */
  String text(int row, int column);

  /**
   * {@return whether a cell is empty or says NA, NaN, null, #N/A or the like}
   *
   * @param row the row
   * @param column the column
   */
  boolean isMissing(int row, int column);

  /**
   * {@return whether a cell holds a number, which may be infinite, or a percentage: 7% is 0.07}
   *
   * @param row the row
   * @param column the column
   */
  boolean isNumber(int row, int column);

  /**
   * {@return a cell's finite number}
   *
   * @param row the row
   * @param column the column
   * @throws InvalidInputException if it holds anything else
   */
  double number(int row, int column);

  /**
   * {@return a cell's finite number, for a quantity with a unit} If that is %, 7% is 7.
   *
   * @param row the row
   * @param column the column
   * @param unit the quantity's unit, or an empty text
   * @throws InvalidInputException if it holds anything else
   */
  double number(int row, int column, String unit);

  /**
   * {@return a cell's number, which may be infinite, or NaN if it is missing}
   *
   * @param row the row
   * @param column the column
   * @throws InvalidInputException if it holds other text, or a number that reads in two ways
   */
  double numberOrNaN(int row, int column);

  /**
   * {@return a variable's value in a cell: its category's index, or else a finite number}
   *
   * @param row the row
   * @param column the column
   * @param variable the variable
   * @throws InvalidInputException if the cell holds no such value
   */
  double value(int row, int column, Variable variable);

  /**
   * {@return the unit of a number's last digit that is not 0: 0.01 for 1.250, and 100 for 1200}
   *
   * @param row the row
   * @param column the column
   */
  double resolution(int row, int column);

  /**
   * {@return an error that gives a cell's line, column and text}
   *
   * @param row the row
   * @param column the column
   * @param problem what follows them, such as "but must be positive"
   */
  InvalidInputException invalid(int row, int column, String problem);
}
