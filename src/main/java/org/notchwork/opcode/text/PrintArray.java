package org.notchwork.opcode.text;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.notchwork.lang.orchestra.Type;
import org.notchwork.toolkit.text.Conversion;
import org.notchwork.unit.Call;
import org.notchwork.unit.Environment;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.InitStep;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.ArrayValue;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Text;
import org.notchwork.unit.value.TextArray;

/** printarray: one or two dimensions, in lines of about 80 characters. */
final class PrintArray extends Opcode {
  private static final int LINE_LENGTH = 80;
  private static final int MOST_WITHOUT_INDEXES = 100;

  private final Environment environment;
  private final ArrayValue array;
  private final Control trigger;
  private final Text format;
  private final @Nullable Text label;
  private int lastTrigger;

  private PrintArray(Call call) {
    super(call);
    environment = call.environment();
    array = (ArrayValue) call.input(0);
    boolean triggered = call.inputCount() > 1 && call.inputType(1) != Type.STRING;
    int first = triggered ? 2 : 1;
    trigger = triggered ? call.control(1) : new Control(-1);
    format = call.inputCount() > first ? call.text(first) : new Text("");
    label = call.inputCount() > first + 1 ? call.text(first + 1) : null;
  }

  static List<Form> forms() {
    List<Form> forms = new ArrayList<>();
    for (String array : List.of("kArray[]", "SArray[]")) {
      for (String rest :
          List.of(
              "kTrigger=-1",
              "kTrigger, SFormat",
              "SFormat",
              "kTrigger, SFormat, SLabel",
              "SFormat, SLabel")) {
        forms.add(Form.of(array + ", " + rest, PrintArray::new));
      }
    }
    for (String rest : List.of("", ", SFormat", ", SFormat, SLabel")) {
      forms.add(InitStep.form("iArray[]" + rest, call -> new PrintArray(call).perform(0, 0)));
    }
    return forms;
  }

  @Override
  public void init() {
    lastTrigger = 0;
  }

  /** A negative trigger prints in every period; a positive one, when it has become so. */
  @Override
  public void perform(int from, int to) {
    int now = (int) trigger.get();
    if (now < 0 || (now > 0 && lastTrigger <= 0)) {
      print();
    }
    lastTrigger = now;
  }

  private void print() {
    boolean strings = array instanceof TextArray;
    if (array.dimensions() > (strings ? 1 : 2)) {
      throw new Fault("the array has too many dimensions to print");
    }
    if (label != null) {
      environment.print(label.get() + "\n");
    }
    String given = format.get().replace("%d", "%.0f");
    String each = given.length() >= 2 ? given : strings ? "\"%s\"" : "%.4f";
    if (array.dimensions() == 1) {
      printRow("", 0, array.length(), each);
    }
    for (int row = 0; array.dimensions() == 2 && row < array.rows(); row++) {
      printRow(index(row), row * array.size(1), array.size(1), each);
    }
  }

  private void printRow(String heading, int first, int count, String each) {
    boolean strings = array instanceof TextArray;
    Object element = strings ? new Text("") : new Control(0);
    Values values = new Values(element);
    StringBuilder line = new StringBuilder(heading);
    int start = 0;
    for (int i = 0; i < count; i++) {
      instance.checkCancelled();
      array.read(first + i, element);
      line.append(values.strictly(each));
      if (line.length() >= LINE_LENGTH || i == count - 1) {
        boolean numbered = !strings && count > MOST_WITHOUT_INDEXES;
        environment.print((!heading.isEmpty() ? "" : numbered ? index(start) : " ") + line + "\n");
        line.setLength(0);
        start = i + 1;
      } else {
        line.append(strings ? ", " : " ");
      }
    }
  }

  static String index(int index) {
    return " " + Conversion.fixed(index, 3, 0) + ": ";
  }
}
