package org.notchwork.opcode.array;

import org.notchwork.lang.orchestra.Operator;
import org.notchwork.unit.Entries;
import org.notchwork.unit.Form;

/** The table of the array family. The names in brackets are what indexing compiles to. */
public final class ArrayOpcodes {
  private ArrayOpcodes() {}

  public static void list(Entries table) {
    FunctionOpcodes.list(table);
    if (table.wants("fillarray array", "Makes an array of its arguments")) {
      table.add(Fill.forms());
    }
    if (table.wants("lenarray lentab", "Gives an array's size")) {
      table.add(Length.forms());
    }
    if (table.wants("init", "Gives variables their first values, or an array its size")) {
      table.add(Allocate.forms());
    }
    if (table.wants("=", "Assigns")) {
      table.add(Copy.forms());
    }
    if (table.wants("i", "Takes a k-rate value at init")) {
      table.add(Element.initialValue());
    }
    if (table.wants("[]", "Reads an element")) {
      table.add(Element.readers());
      table.add(Sample.reader());
    }
    if (table.wants("[]=", "Writes an element")) {
      table.add(Element.writers());
      table.add(Sample.writer());
    }
    if (table.wants("[]init", "Writes an element at init")) {
      table.add(Element.initialisers());
    }
    if (table.wants("+", "Adds arrays")) {
      table.add(Arithmetic.forms(Operator.ADD));
    }
    if (table.wants("-", "Subtracts arrays")) {
      table.add(Arithmetic.forms(Operator.SUBTRACT));
    }
    if (table.wants("*", "Multiplies arrays")) {
      table.add(Arithmetic.forms(Operator.MULTIPLY));
    }
    if (table.wants("/", "Divides arrays")) {
      table.add(Arithmetic.forms(Operator.DIVIDE));
    }
    if (table.wants("%", "Takes remainders of arrays")) {
      table.add(Arithmetic.forms(Operator.MODULO));
    }
    if (table.wants("^", "Raises arrays to a power")) {
      table.add(Arithmetic.forms(Operator.POWER));
    }
    if (table.wants("&", "Takes the bits that two arrays share")) {
      table.add(Arithmetic.bitwise(Operator.BIT_AND));
    }
    if (table.wants("|", "Takes the bits of either of two arrays")) {
      table.add(Arithmetic.bitwise(Operator.BIT_OR));
    }
    if (table.wants("fillarray", "Makes an array of a text file's numbers")) {
      table.add(Written.inFile());
    }
    if (table.wants("string2array", "Makes an array of a string's numbers")) {
      table.add(Written.inString());
    }
    if (table.wants("genarray", "Makes an array of evenly spaced numbers")) {
      table.add(Ranges.series());
    }
    if (table.wants(
        "genarray_i tabgen", "Makes a k-rate array of evenly spaced numbers, at init")) {
      table.add(Ranges.seriesAtInit());
    }
    if (table.wants("sumarray sumtab", "Adds up an array's numbers or signals")) {
      table.add(Summaries.sumOfList());
    }
    if (table.wants("sum", "Adds up an array")) {
      table.add(Summaries.sum());
    }
    if (table.wants("product", "Multiplies an array's elements")) {
      table.add(Summaries.product());
    }
    if (table.wants("dot", "The inner product of two arrays")) {
      table.add(Summaries.dot());
    }
    if (table.wants("minarray mintab", "An array's least element, and its index")) {
      table.add(Summaries.extreme(false));
    }
    if (table.wants("maxarray maxtab", "An array's greatest element, and its index")) {
      table.add(Summaries.extreme(true));
    }
    if (table.wants("scalearray scalet", "Stretches an array's values to span a range")) {
      table.add(Ranges.scale());
    }
    if (table.wants("sorta", "Sorts an array upward")) {
      table.add(Ranges.sort(false));
    }
    if (table.wants("sortd", "Sorts an array downward")) {
      table.add(Ranges.sort(true));
    }
    if (table.wants("slicearray tabslice", "Takes part of an array")) {
      table.add(Shapes.slice());
    }
    if (table.wants("slicearray_i", "Takes part of an array, at init")) {
      table.add(Shapes.sliceAtInit());
    }
    if (table.wants("trim", "Changes an array's length")) {
      table.add(Shapes.trim());
    }
    if (table.wants("trim_i", "Changes an array's length, at init")) {
      table.add(Shapes.trimAtInit());
    }
    if (table.wants("reshapearray", "Gives an array other rows and columns")) {
      table.add(Shapes.reshape());
    }
    if (table.wants("interleave", "Takes elements from two arrays in turn")) {
      table.add(Shapes.interleave());
    }
    if (table.wants("deinterleave", "Deals an array's elements out to two")) {
      table.add(Shapes.deinterleave());
    }
    if (table.wants("getrow", "Reads a row of an array")) {
      table.add(Lines.ROW.getters());
    }
    if (table.wants("getcol", "Reads a column of an array")) {
      table.add(Lines.COLUMN.getters());
    }
    if (table.wants("setrow", "Writes a row of an array")) {
      table.add(Lines.ROW.setters());
    }
    if (table.wants("setcol", "Writes a column of an array")) {
      table.add(Lines.COLUMN.setters());
    }
    if (table.wants("maparray tabmap", "Applies a named function to each element")) {
      table.add(Mapping.forms(table));
    }
    if (table.wants("maparray_i tabmap_i", "Applies a named function to each element, at init")) {
      table.add(Mapping.atInit(table));
    }
    if (table.wants("copyf2array", "Copies a table into an array")) {
      table.add(TableCopies.fromTable());
    }
    if (table.wants("copya2ftab", "Copies an array into a table")) {
      table.add(TableCopies.toTable());
    }
    if (table.wants("tab2array", "Makes an array of part of a table")) {
      table.add(TableCopies.slice());
    }
    if (table.wants("shiftin", "Writes a signal round an array")) {
      table.add(Shift.in());
    }
    if (table.wants("shiftout", "Reads a signal round an array")) {
      table.add(Shift.out());
    }
    if (table.wants("cmp", "Compares signals or arrays, giving 1 or 0")) {
      table.add(Comparison.forms());
    }
    if (table.wants("rfft", "The spectrum of an array of real numbers")) {
      table.add(Transform.forms(true, false));
    }
    if (table.wants("rifft", "Undoes rfft")) {
      table.add(Transform.forms(true, true));
    }
    if (table.wants("fft", "The spectrum of an array of complex numbers")) {
      table.add(Transform.forms(false, false));
    }
    if (table.wants("fftinv", "Undoes fft")) {
      table.add(Transform.forms(false, true));
    }
    if (table.wants("mags", "The magnitudes of an array's spectrum")) {
      table.add(Bins.measure(StrictMath::hypot, x -> x));
    }
    if (table.wants("pows", "The powers of an array's spectrum")) {
      table.add(Bins.measure((re, im) -> re * re + im * im, x -> x * x));
    }
    if (table.wants("phs", "The phases of an array's spectrum")) {
      table.add(Bins.measure((re, im) -> StrictMath.atan2(im, re), x -> 0));
    }
    if (table.wants("rect2pol", "A spectrum as magnitudes and phases")) {
      table.add(Bins.toPolar());
    }
    if (table.wants("pol2rect", "A spectrum from magnitudes and phases")) {
      table.add(Bins.toRectangular());
    }
    if (table.wants("cmplxprod", "Multiplies two spectra")) {
      table.add(Bins.product());
    }
    if (table.wants("r2c", "Makes real numbers complex")) {
      table.add(Bins.toComplex());
    }
    if (table.wants("c2r", "Takes the real parts of complex numbers")) {
      table.add(Bins.toReal());
    }
    if (table.wants("window", "Applies a Hann or Hamming window to an array")) {
      table.add(Form.of("kOut[] <- kIn[], kStart=0, iType=1", Bins.Window::new));
    }
    if (table.wants("unwrap", "Brings phases into the range from -pi to pi")) {
      table.add(Bins.wrapPhases());
    }
  }
}
