; Every way to the output.
<CsoundSynthesizer>
<CsInstruments>
sr = 4000
ksmps = 8
nchnls = 4
0dbfs = 1

instr 1
  a1 oscili .1, 200
  a2 oscili .1, 310
  outs1 a1
  outs2 a2
  outs a2 * .5, a1 * .5
  outq a1, a2, a1 + a2, a1 - a2
  outc a2, a2, a1
  outch 4, a1 * a2, 1 + timeinstk() % 4, a2
endin
</CsInstruments>
<CsScore>
i 1 0 .04
i 1 .02 .04
</CsScore>
</CsoundSynthesizer>
