package org.notchwork.cli;

import java.util.List;
import org.notchwork.cli.console.Caller;
import org.notchwork.cli.console.Exit;
import org.notchwork.cli.console.Terminal;
import org.notchwork.cli.live.DeviceList;
import org.notchwork.cli.render.Rendering;
import org.notchwork.render.Headstart;
import org.notchwork.render.options.Flag;
import org.notchwork.render.options.Given;
import org.notchwork.render.options.Options;
import org.notchwork.render.options.Request;

/** Takes Csound's flags, and lists or renders what they ask for. */
final class RenderCommand {
  static { // once in a process, however many renders it serves
    Headstart.begin();
  }

  private RenderCommand() {}

  static int run(List<String> arguments, Terminal terminal, Caller caller) {
    Request request = Request.ofCommandLine(arguments, terminal.environment(), caller.folder());
    Options given = request.own();
    Given devices = given.last(Flag.DEVICES);
    if (devices != null) {
      caller.requireOwnProcess();
      DeviceList.show(devices, terminal);
      return Exit.SUCCESS;
    }
    if (given.has(Flag.LIST_OPCODES)) {
      int status = Commands.run(List.of("opcodes"), terminal, caller);
      if (given.files.isEmpty()) {
        return status;
      }
    }
    if (given.has(Flag.WATCH)) {
      caller.requireOwnProcess();
      return Rendering.watching(arguments, given, terminal, caller);
    }
    return Rendering.once(request, terminal, caller);
  }
}
