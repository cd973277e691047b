; Pitch conversions at each rate, and temperaments.
<CsoundSynthesizer>
<CsInstruments>
sr = 4000
ksmps = 8
nchnls = 3
0dbfs = 1

instr 1
  aoct line 6, p3, 10
  koct line 10.3, p3, 4.1
  out (cpsoct(aoct) + cpsoct(koct) + cpspch(koct) + cpsmidinn(koct * 9)) / 4000,
      a(octpch(koct) + pchoct(koct) + octcps(koct * 70)) / 30,
      (octave(aoct - 8) + semitone(aoct) + cent(aoct * 90) + octave(koct - 8) + semitone(koct) + cent(-koct)) / 10
  prints "%.9f %.9f %.9f %.9f %.9f %.9f\n", cpspch(p4), cpsoct(p4), octpch(p4), pchoct(p4), octcps(p4), cpsmidinn(p4 * 7)
  prints "%.9f %.9f %.9f %.9f %.9f\n", octave(p4 - 8), semitone(p4), cent(p4), cps2pch(p4, 19), cps2pch(p4, -1)
endin
</CsInstruments>
<CsScore>
f 1 0 8 -2 1 1.1 1.2 1.3 1.5 1.6 1.7 1.9
i 1 0 .03 8.09
i 1 + . 7.115
i 1 + . 5.13
</CsScore>
</CsoundSynthesizer>
