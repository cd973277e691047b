package org.notchwork.opcode.array;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.notchwork.lang.orchestra.Type;
import org.notchwork.toolkit.spectrum.Fourier;
import org.notchwork.toolkit.spectrum.RealFourier;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.NumberArray;

/**
 * The Fourier transform of an array whose size is a power of two. A complex array holds real and
 * imaginary parts in turn. A real signal's spectrum has its last bin in place of the first
 * imaginary part. The inverse transforms divide by the number of points.
 */
final class Transform extends Opcode {
  private final NumberArray out = call.numbersOut("#Out[]");
  private final NumberArray in = call.numbers("#In[]");
  private final boolean ofReals;
  private final boolean inverse;
  private final boolean atInit;
  private @Nullable RealFourier realFourier;
  private @Nullable Fourier fourier;
  private double[] real = {};
  private double[] imaginary = {};
  private int size;

  private Transform(Call call, boolean ofReals, boolean inverse) {
    super(call);
    this.ofReals = ofReals;
    this.inverse = inverse;
    atInit = call.outputType(0) == Type.INIT_ARRAY;
  }

  static List<Form> forms(boolean ofReals, boolean inverse) {
    return Form.atRates("ki", call -> new Transform(call, ofReals, inverse));
  }

  @Override
  public void init() {
    int wanted = Shapes.list(in);
    if (wanted < 2 || Integer.bitCount(wanted) != 1) {
      throw Fault.unsupported("a transform whose size is not a power of two is not supported");
    }
    if (wanted != size) {
      size = wanted;
      realFourier = ofReals ? new RealFourier(size) : null;
      fourier = ofReals ? null : Fourier.of(size / 2);
      real = new double[size / 2 + 1];
      imaginary = new double[size / 2 + 1];
    }
    out.resize(size);
    if (atInit) {
      perform(0, 0);
    }
  }

  @Override
  public void perform(int from, int to) {
    if (fourier != null) {
      unpack();
      if (inverse) {
        fourier.inverse(real, imaginary);
      } else {
        fourier.forward(real, imaginary);
      }
      pack(inverse ? 2.0 / size : 1);
    } else if (realFourier == null) {
      throw Fault.notInitialised();
    } else if (inverse) {
      unpack();
      real[size / 2] = imaginary[0];
      realFourier.inverse(real, imaginary, out.elements());
    } else {
      realFourier.forward(in.elements(), real, imaginary);
      imaginary[0] = real[size / 2];
      pack(1);
    }
  }

  private void unpack() {
    for (int bin = 0; bin < size / 2; bin++) {
      real[bin] = in.elements()[2 * bin];
      imaginary[bin] = in.elements()[2 * bin + 1];
    }
  }

  private void pack(double scale) {
    for (int bin = 0; bin < size / 2; bin++) {
      out.elements()[2 * bin] = real[bin] * scale;
      out.elements()[2 * bin + 1] = imaginary[bin] * scale;
    }
  }
}
