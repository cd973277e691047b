package org.notchwork.opcode.filter;

import org.notchwork.unit.Call;

/** A tuned filter that is one biquad, so that a subclass is only its design. */
abstract class SectionFilter extends TunedFilter {
  final Section section = new Section();

  SectionFilter(Call call) {
    super(call);
  }

  @Override
  final void filter(double[] in, double[] out, int from, int to) {
    section.filter(in, out, from, to);
  }
}
