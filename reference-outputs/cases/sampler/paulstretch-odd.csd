; paulstretch with an odd window, which Csound survives only if it is long.
<CsoundSynthesizer>
<CsInstruments>
sr = 4000
ksmps = 8
nchnls = 1
0dbfs = 1

instr 1
  out paulstretch:a(2, 10.0003, 1) * 1e5
endin
</CsInstruments>
<CsScore>
f 1 0 65536 9 900 1 30
i 1 0 .03
i 1 + .
</CsScore>
</CsoundSynthesizer>
