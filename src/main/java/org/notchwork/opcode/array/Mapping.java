package org.notchwork.opcode.array;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.notchwork.lang.orchestra.Instruction;
import org.notchwork.lang.orchestra.Type;
import org.notchwork.lang.orchestra.Value.Variable;
import org.notchwork.toolkit.random.RandomSources;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.NumberArray;
import org.notchwork.unit.value.Text;

/** maparray: applies a function of one number, which a string names, to each element. */
final class Mapping extends Opcode {
  private final Function<String, List<Form>> catalog;
  private final NumberArray out = call.numbersOut("#Out[]");
  private final NumberArray in = call.numbers("#In[]");
  private final Text asked = call.text("SFunction");
  private final boolean performs;
  private final Control argument = new Control(0);
  private final Control result = new Control(0);
  private String name = "";
  private DoubleUnaryOperator atInit = DoubleUnaryOperator.identity();
  private DoubleUnaryOperator performed = atInit;

  private Mapping(Call call, Function<String, List<Form>> catalog, boolean performs) {
    super(call);
    this.catalog = catalog;
    this.performs = performs;
    // What the function may touch.
    call.environment();
    call.writes(RandomSources.KEY);
    call.reads(Tables.KEY);
  }

  static List<Form> forms(Function<String, List<Form>> catalog) {
    return List.of(
        Form.atRate('k', call -> new Mapping(call, catalog, true)),
        Form.initOnly(call -> new Mapping(call, catalog, false)));
  }

  static Form atInit(Function<String, List<Form>> catalog) {
    return Form.initOnly("kOut[] <- kIn[], SFunction", call -> new Mapping(call, catalog, false));
  }

  @Override
  public void init() {
    if (name.isEmpty() || !name.equals(asked.get())) {
      atInit = function(asked.get(), Type.INIT);
      performed = performs ? function(asked.get(), Type.CONTROL) : atInit;
      name = asked.get();
    }
    if (out.dimensions() == 0) {
      out.resize(in.rows());
    }
    apply(atInit);
  }

  @Override
  public void perform(int from, int to) {
    if (name.isEmpty()) {
      throw Fault.notInitialised();
    }
    apply(performed);
  }

  private void apply(DoubleUnaryOperator function) {

    for (int i = 0, count = Math.min(Shapes.list(in), out.rows()); i < count; i++) {
      out.elements()[i] = function.applyAsDouble(in.elements()[i]);
    }
  }

  private DoubleUnaryOperator function(String wanted, Type rate) {
    List<Type> one = List.of(rate);
    for (Form form : catalog.apply(wanted)) {
      if (form.signature().inputs().size() == 1
          && form.signature().takes(one)
          && form.signature().gives(one)) {
        return form.isPure() ? form.function(instance.setup()) : called(wanted, form, rate);
      }
    }
    throw Fault.unsupported(
        "'" + wanted + "' is not a built-in function of one " + rate + "-rate number");
  }

  private DoubleUnaryOperator called(String wanted, Form form, Type rate) {
    Variable variable = new Variable(wanted, rate, Variable.Home.LOCAL);
    Instruction.Invoke invoke =
        new Instruction.Invoke(0, wanted, form, List.of(variable), List.of(variable), 1);
    Opcode opcode =
        form.create(new Call(instance, invoke, new Object[] {result}, new Object[] {argument}));
    return x -> {
      argument.set(x);
      if (form.performs()) {
        opcode.perform(0, 1);
      } else {
        opcode.init();
      }
      return result.get();
    };
  }
}
