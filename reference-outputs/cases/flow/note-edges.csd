; A user-defined opcode with its own ksmps, in notes that start and end inside periods.
<CsoundSynthesizer>
<CsOptions>
--sample-accurate
</CsOptions>
<CsInstruments>
sr = 4000
ksmps = 8
nchnls = 1
0dbfs = 1

opcode Ramp, a, 0
  setksmps 1
  xout phasor:a(70) + .1
endop

instr 1
  out Ramp()
endin
</CsInstruments>
<CsScore>
i 1 .0008 .0115
i 1 .0153 .0101
i 1 .03 .0027
</CsScore>
</CsoundSynthesizer>
