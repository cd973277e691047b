package org.notchwork.opcode.array;

import static org.notchwork.unit.Row.row;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.notchwork.lang.orchestra.Operator;
import org.notchwork.lang.orchestra.Passes;
import org.notchwork.lang.orchestra.Trait;
import org.notchwork.unit.Form;
import org.notchwork.unit.Row;
import org.notchwork.unit.Step;

/** The table of the array family. The names in brackets are what indexing compiles to. */
public final class ArrayOpcodes {
  private ArrayOpcodes() {}

  public static @Nullable Row find(String name, Function<String, List<Form>> builtIn) {
    return switch (name) {
      case "fillarray" ->
          row("Makes an array of its arguments", Fill.forms()).and(Written.inFile());
      case "array" -> row("Makes an array of its arguments", Fill.forms());
      case "lenarray", "lentab" ->
          row("Gives an array's size", Step.atRates("ik", Passes.PERFORMANCE, Length::new));
      case "init" ->
          row("Gives variables their first values, or an array its size", Allocate.forms());
      case "=" -> row("Assigns", Copy.forms());
      case "i" -> row("Takes a k-rate value at init", Element.initialValue());
      case "[]" ->
          row("Reads an element", Element.readers()).and(Sample.reader()).with(Trait.MAY_FAIL);
      case "[]=" ->
          row("Writes an element", Element.writers()).and(Sample.writer()).with(Trait.MAY_FAIL);
      case "[]init" -> row("Writes an element at init", Element.initialisers());
      case "+" -> row("Adds arrays", Arithmetic.forms(Operator.ADD));
      case "-" -> row("Subtracts arrays", Arithmetic.forms(Operator.SUBTRACT));
      case "*" -> row("Multiplies arrays", Arithmetic.forms(Operator.MULTIPLY));
      case "/" -> row("Divides arrays", Arithmetic.forms(Operator.DIVIDE));
      case "%" -> row("Takes remainders of arrays", Arithmetic.forms(Operator.MODULO));
      case "^" -> row("Raises arrays to a power", Arithmetic.forms(Operator.POWER));
      case "&" -> row("Takes the bits that two arrays share", Arithmetic.bitwise(Operator.BIT_AND));
      case "|" ->
          row("Takes the bits of either of two arrays", Arithmetic.bitwise(Operator.BIT_OR));
      case "string2array" -> row("Makes an array of a string's numbers", Written.inString());
      case "genarray" -> row("Makes an array of evenly spaced numbers", Ranges.series());
      case "genarray_i", "tabgen" ->
          row("Makes a k-rate array of evenly spaced numbers, at init", Ranges.seriesAtInit());
      case "sumarray", "sumtab" ->
          row("Adds up an array's numbers or signals", Summaries.sumOfList());
      case "sum" -> row("Adds up an array", Summaries.sum());
      case "product" -> row("Multiplies an array's elements", Summaries.product());
      case "dot" -> row("The inner product of two arrays", Summaries.dot());
      case "minarray", "mintab" ->
          row("An array's least element, and its index", Summaries.extreme(false));
      case "maxarray", "maxtab" ->
          row("An array's greatest element, and its index", Summaries.extreme(true));
      case "scalearray", "scalet" ->
          row("Stretches an array's values to span a range", Ranges.scale());
      case "sorta" -> row("Sorts an array upward", Ranges.sort(false));
      case "sortd" -> row("Sorts an array downward", Ranges.sort(true));
      case "slicearray", "tabslice" -> row("Takes part of an array", Shapes.slice());
      case "slicearray_i" -> row("Takes part of an array, at init", Shapes.sliceAtInit());
      case "trim" -> row("Changes an array's length", Shapes.trim());
      case "trim_i" -> row("Changes an array's length, at init", Shapes.trimAtInit());
      case "reshapearray" -> row("Gives an array other rows and columns", Shapes.reshape());
      case "interleave" -> row("Takes elements from two arrays in turn", Shapes.interleave());
      case "deinterleave" -> row("Deals an array's elements out to two", Shapes.deinterleave());
      case "getrow" -> row("Reads a row of an array", Lines.ROW.getters());
      case "getcol" -> row("Reads a column of an array", Lines.COLUMN.getters());
      case "setrow" -> row("Writes a row of an array", Lines.ROW.setters());
      case "setcol" -> row("Writes a column of an array", Lines.COLUMN.setters());
      case "maparray", "tabmap" ->
          row("Applies a named function to each element", Mapping.forms(builtIn));
      case "maparray_i", "tabmap_i" ->
          row("Applies a named function to each element, at init", Mapping.atInit(builtIn));
      case "copyf2array" -> row("Copies a table into an array", TableCopies.fromTable());
      case "copya2ftab" -> row("Copies an array into a table", TableCopies.toTable());
      case "copy2ftab" ->
          row("Copies an array into a table, but not at init", TableCopies.toTableEachPeriod());
      case "tab2array" -> row("Makes an array of part of a table", TableCopies.slice());
      case "shiftin" -> row("Writes a signal round an array", Shift.in());
      case "shiftout" -> row("Reads a signal round an array", Shift.out());
      case "cmp" -> row("Compares signals or arrays, giving 1 or 0", Comparison.forms());
      case "rfft" -> row("The spectrum of an array of real numbers", Transform.forms(true, false));
      case "rifft" -> row("Undoes rfft", Transform.forms(true, true));
      case "fft" ->
          row("The spectrum of an array of complex numbers", Transform.forms(false, false));
      case "fftinv" -> row("Undoes fft", Transform.forms(false, true));
      case "mags" ->
          row("The magnitudes of an array's spectrum", Bins.measure(StrictMath::hypot, x -> x));
      case "pows" ->
          row(
              "The powers of an array's spectrum",
              Bins.measure((re, im) -> re * re + im * im, x -> x * x));
      case "phs" ->
          row(
              "The phases of an array's spectrum",
              Bins.measure((re, im) -> StrictMath.atan2(im, re), x -> 0));
      case "rect2pol" -> row("A spectrum as magnitudes and phases", Bins.toPolar());
      case "pol2rect" -> row("A spectrum from magnitudes and phases", Bins.toRectangular());
      case "cmplxprod" -> row("Multiplies two spectra", Bins.product());
      case "r2c" -> row("Makes real numbers complex", Bins.toComplex());
      case "c2r" -> row("Takes the real parts of complex numbers", Bins.toReal());
      case "window" -> row("Applies a Hann or Hamming window to an array", Bins.Window::new);
      case "unwrap" -> row("Brings phases into the range from -pi to pi", Bins.wrapPhases());
      default -> FunctionOpcodes.find(name);
    };
  }
}
