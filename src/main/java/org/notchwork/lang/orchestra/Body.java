package org.notchwork.lang.orchestra;

import java.util.List;

/**
 * The code of an instrument, of a user-defined opcode, or outside both.
 *
 * @param inputs the variables of xin
 * @param outputs the arguments of xout
 */
public record Body(
    List<Instruction> instructions,
    int labelCount,
    int highestPField,
    List<Value.Variable> inputs,
    List<Value> outputs) {}
