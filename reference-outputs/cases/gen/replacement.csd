; A sounding note hears a new table, of any size; a table can be deleted and made again.
<CsoundSynthesizer>
<CsInstruments>
sr = 4000
ksmps = 8
nchnls = 1
0dbfs = 1

instr 1
  out oscili:a(1, 210, 1)
endin
</CsInstruments>
<CsScore>
f 1 0 64 10 1
i 1 0 .06
f 1 .02 64 7 -1 64 1
f 1 .04 65 -7 .5 64 -.5
f 1 .05 256 10 1 0 .5
f -1 .07
f 1 .08 32 10 0 1
i 1 .08 .02
</CsScore>
</CsoundSynthesizer>
