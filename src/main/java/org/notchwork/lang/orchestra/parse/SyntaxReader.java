package org.notchwork.lang.orchestra.parse;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ParseTree;
import org.jspecify.annotations.Nullable;
import org.notchwork.lang.orchestra.Operator;
import org.notchwork.lang.orchestra.grammar.OrchestraParser;
import org.notchwork.lang.orchestra.grammar.OrchestraParser.BlockContext;
import org.notchwork.lang.orchestra.grammar.OrchestraParser.BranchContext;
import org.notchwork.lang.orchestra.grammar.OrchestraParser.CommandContext;
import org.notchwork.lang.orchestra.grammar.OrchestraParser.ConditionalContext;
import org.notchwork.lang.orchestra.grammar.OrchestraParser.DefinitionContext;
import org.notchwork.lang.orchestra.grammar.OrchestraParser.ExpressionContext;
import org.notchwork.lang.orchestra.grammar.OrchestraParser.InstrumentContext;
import org.notchwork.lang.orchestra.grammar.OrchestraParser.InstrumentNameContext;
import org.notchwork.lang.orchestra.grammar.OrchestraParser.JumpContext;
import org.notchwork.lang.orchestra.grammar.OrchestraParser.LoopContext;
import org.notchwork.lang.orchestra.grammar.OrchestraParser.StatementContext;
import org.notchwork.lang.orchestra.grammar.OrchestraParser.TargetContext;
import org.notchwork.lang.orchestra.grammar.OrchestraParser.UserOpcodeContext;
import org.notchwork.lang.orchestra.parse.Syntax.Expression;
import org.notchwork.lang.orchestra.parse.Syntax.Statement;

/** Parses an orchestra into its syntax tree. No ANTLR type gets past here. */
public final class SyntaxReader {
  private final Place place;
  private final List<Syntax.Name> opcodeUses = new ArrayList<>();
  private final ExpressionReader expressions;

  private SyntaxReader(Place place) {
    this.place = place;
    this.expressions = new ExpressionReader(place, opcodeUses);
  }

  public static Syntax.Orchestra read(Place place, OpcodeNames opcodes) {
    StrictParser parser = new StrictParser(OrchestraTokens.of(place, opcodes), place);
    SyntaxReader reader = new SyntaxReader(place);
    List<Syntax.Definition> definitions = new ArrayList<>();
    for (ParseTree child : parser.orchestra().children) {
      if (child instanceof InstrumentContext instrument) {
        definitions.add(reader.instrument(instrument));
      } else if (child instanceof UserOpcodeContext opcode) {
        definitions.add(reader.userOpcode(opcode));
      } else if (child instanceof StatementContext context && context.NEWLINE() == null) {
        definitions.add(new Syntax.Global(reader.statement(context)));
      }
    }
    return new Syntax.Orchestra(definitions, reader.opcodeUses);
  }

  private Syntax.Instrument instrument(InstrumentContext context) {
    List<Expression> names = new ArrayList<>();
    for (InstrumentNameContext name : context.instrumentName()) {
      names.add(
          name.NUMBER() == null
              ? new Syntax.Name(at(name), name.getText())
              : new Syntax.Numeral(at(name), Literals.number(name.getText())));
    }
    return new Syntax.Instrument(at(context), names, block(context.block()));
  }

  private Syntax.OpcodeDefinition userOpcode(UserOpcodeContext context) {
    return new Syntax.OpcodeDefinition(
        at(context),
        context.NAME().getText(),
        context.typeList(0).getText(),
        context.typeList(1).getText(),
        block(context.block()));
  }

  private List<Statement> block(BlockContext context) {
    List<Statement> statements = new ArrayList<>();
    for (StatementContext statement : context.statement()) {
      if (statement.NEWLINE() == null) {
        statements.add(statement(statement));
      }
    }
    return statements;
  }

  private Statement statement(StatementContext context) {
    ParseTree only = context.getChild(0);
    if (only instanceof DefinitionContext definition) {
      return definition(definition);
    }
    if (only instanceof CommandContext command) {
      return command.jump() == null
          ? command(List.of(), command.getStart(), expressions.arguments(command.arguments()))
          : jump(null, command.jump());
    }
    if (only instanceof ConditionalContext conditional) {
      return conditional(conditional);
    }
    if (only instanceof LoopContext loop) {
      boolean until = loop.keyword.getType() == OrchestraParser.UNTIL;
      return new Syntax.Loop(
          at(loop), until, expressions.whole(loop.expression()), block(loop.block()));
    }
    return new Syntax.Label(at(context), only.getText());
  }

  private Statement definition(DefinitionContext context) {
    List<Expression> values = expressions.arguments(context.arguments());
    List<Expression> targets = new ArrayList<>();
    for (TargetContext target : context.target()) {
      targets.add(expressions.target(target));
    }
    Token operation = context.operation;
    int at = operation.getStartIndex();
    boolean single = targets.size() == 1 && values.size() == 1;
    if (operation.getType() == OrchestraParser.NAME) {
      return command(targets, operation, values);
    }
    if (operation.getType() == OrchestraParser.ASSIGN) {
      return single
          ? new Syntax.Assignment(at, targets.get(0), values.get(0), false)
          : new Syntax.Command(at, targets, "=", values);
    }
    if (!single) {
      throw place.error(at, "'" + operation.getText() + "' takes one variable and one value");
    }
    Operator operator = Operator.of(operation.getText().substring(0, 1));
    Expression value = new Syntax.Binary(at, operator, targets.get(0), values.get(0));
    boolean accumulates = operator == Operator.ADD || operator == Operator.SUBTRACT;
    return new Syntax.Assignment(at, targets.get(0), value, accumulates);
  }

  private Statement command(List<Expression> outputs, Token opcode, List<Expression> arguments) {
    opcodeUses.add(new Syntax.Name(opcode.getStartIndex(), opcode.getText()));
    return new Syntax.Command(opcode.getStartIndex(), outputs, opcode.getText(), arguments);
  }

  private Statement conditional(ConditionalContext context) {
    if (context.jump() != null) {
      return jump(expressions.whole(context.expression(0)), context.jump());
    }
    List<ExpressionContext> conditions = context.expression();
    List<Syntax.Branch> branches = new ArrayList<>();
    for (BranchContext branch : context.branch()) {
      Expression condition = expressions.whole(conditions.get(branches.size()));
      boolean initOnly = branch.getStart().getText().equals("ithen");
      branches.add(new Syntax.Branch(condition, initOnly, block(branch.block())));
    }
    return new Syntax.If(
        at(context), branches, context.block() == null ? null : block(context.block()));
  }

  private static Statement jump(@Nullable Expression condition, JumpContext context) {
    Token label = context.getStop();
    return new Syntax.Goto(
        at(context),
        condition,
        context.getStart().getText(),
        new Syntax.Name(label.getStartIndex(), label.getText()));
  }

  private static int at(ParserRuleContext context) {
    return context.getStart().getStartIndex();
  }
}
