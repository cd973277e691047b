; Some opcodes leave a note in place when its table is missing, which makes the piece longer.
<CsoundSynthesizer>
<CsInstruments>
sr = 4000
ksmps = 8
nchnls = 1
0dbfs = 1

instr 1
  out oscili:a(.3, 300)
  ilength ftlen p4
endin

instr 2
  out oscili:a(.3, 200) + pluck(1, 100, 100, 9, 1)
endin
</CsInstruments>
<CsScore>
f 1 0 8 2 0
i 1 0 .02 9
i 1 .03 .01 1
i 2 .04 .01
i 1 .05 .03 9
</CsScore>
</CsoundSynthesizer>
