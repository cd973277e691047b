package org.notchwork.unit.value;

import java.util.Arrays;
import org.notchwork.unit.Fault;

/** An array variable: a shape, and elements in row-major order. It has no shape until it is set. */
public abstract sealed class ArrayValue permits NumberArray, AudioArray, TextArray {
  public static final int MAX_NUMBERS = 1 << 25;

  private int[] shape = {};
  private int length;

  public final int dimensions() {
    return shape.length;
  }

  public final int size(int dimension) {
    return shape[dimension];
  }

  /** The number of elements over all dimensions. */
  public final int length() {
    return length;
  }

  /** Changes the shape, keeping the elements in storage; new ones are zero or empty. */
  public final void reshape(int... sizes) {
    double elements = sizes.length == 0 ? 0 : 1;
    for (int size : sizes) {
      elements *= size;
    }
    checkSize(elements);
    shape = sizes.clone();
    length = (int) elements;
    reserve(length);
  }

  /** Gives a plain list a new length. An array of several dimensions keeps its shape. */
  public final void resize(int size) {
    if (shape.length > 1 ? size > length : shape.length == 0 || size != length) {
      setLength(size);
    }
  }

  private void setLength(int size) {
    checkSize(size);
    reserve(size);
    if (shape.length <= 1) {
      shape = shape.length == 0 ? new int[1] : shape;
      shape[0] = size;
      length = size;
    }
  }

  private void checkSize(double elements) {
    if (elements < 0) {
      throw new Fault("an array's size cannot be negative");
    }
    if (elements * numbersPerElement() > MAX_NUMBERS) {
      throw Fault.limit("an array may hold at most " + MAX_NUMBERS + " numbers");
    }
  }

  /** The size of the first dimension, or a fault if there is none yet. */
  public final int rows() {
    if (shape.length == 0) {
      throw new Fault("the array has not been given a size");
    }
    return shape[0];
  }

  /** Copies one element of another array of the same class. */
  public abstract void copyElement(int element, ArrayValue other, int otherElement);

  /** Takes another array's shape; allocates nothing if it has that shape already. */
  public final void reshapeLike(ArrayValue other) {
    if (!hasShapeOf(other)) {
      reshape(other.shape);
    }
  }

  public final boolean hasShapeOf(ArrayValue other) {
    return shape.length == 1 && other.shape.length == 1
        ? length == other.length
        : Arrays.equals(shape, other.shape);
  }

  /** Copies an element into the storage of a variable of the elements' type. */
  public abstract void read(int element, Object variable);

  /** Copies the storage of a variable of the elements' type into an element. */
  public abstract void write(int element, Object variable);

  /** Makes every element zero or empty. */
  public abstract void clear();

  /** Takes the shape and contents of another array of the same class. */
  public abstract void copyFrom(ArrayValue other);

  abstract int numbersPerElement();

  abstract void reserve(int elements);
}
