package org.notchwork.cli;

import picocli.CommandLine.Command;

/** The help for render, whose flags are read by the parser that also reads a .csd's options. */
@Command(
    name = "render",
    header = "Render a .csd file, or an orchestra and a score.",
    customSynopsis = "notchwork [render] [FLAGS] PIECE.csd | PIECE.orc PIECE.sco",
    description = {
      "Flags are spelt as in Csound, and override <CsOptions>.",
      "",
      "  -o FILE | stdout | dac   Where the sound goes (default test.wav). -n writes none.",
      "  -W  -A  -h               WAV, AIFF or raw. Otherwise the extension decides.",
      "  -s  -3  -l  -f           16 (default), 24 or 32 bits, or floats.",
      "  --format=F               short, 24bit, long, float, double; wav, aiff, au, flac, raw.",
      "  -i FILE                  The audio input.",
      "  -r SR  -k KR  --ksmps=N  --nchnls=N  --0dbfs=X   Override the header.",
      "  -t BPM                   Read the score's beats at this tempo.",
      "  --sample-accurate        Start and end notes between control periods.",
      "  --omacro:NAME=TEXT  --smacro:NAME=TEXT           Define a macro.",
      "  --env:NAME=FOLDERS       Set SSDIR, SFDIR or INCDIR.",
      "  --duration SECONDS       Stop early.",
      "  --phaser-state=clean     Carry no phaser feedback between notes.",
      "  --syntax-check-only      Compile, and perform nothing.",
      "  -j N                     Threads (default: every processor). The sound is the same.",
      "  -m0                      No progress and no summary."
    },
    footer = {
      "%nExits with 0, 1 for errors during the performance, or 2 for refused input.",
      "%nExample:%n  notchwork render examples/phaser-demo.orc examples/phaser-demo.sco -o demo.wav"
    })
final class RenderHelp {}
