package org.umaxpro.model.solver.internal.calculix;

/** Reads the fields of a data line as ccx does. */
final class Fields {
  private Fields() {}

  static String[] of(String line) {
    return Card.squeeze(line).split(",", -1);
  }

  /** Returns a field that is a whole number of up to nine digits, or else -1. */
  static int whole(String field) {
    boolean digits = !field.isEmpty() && field.length() <= 9;
    for (int i = 0; digits && i < field.length(); i++) {
      digits = field.charAt(i) >= '0' && field.charAt(i) <= '9';
    }
    return digits ? Integer.parseInt(field) : -1;
  }

  /** Returns a real field: 0 if it is blank or missing, and NaN if it is no number. */
  static double real(String[] fields, int index) {
    try {
      return index >= fields.length || fields[index].isEmpty()
          ? 0
          : Double.parseDouble(fields[index].replace('D', 'E'));
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }
}
