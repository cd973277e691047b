; Every operator, on signals, controls and constants.
<CsoundSynthesizer>
<CsInstruments>
sr = 4000
ksmps = 8
nchnls = 3
0dbfs = 1

instr 1
  ax line -9, p3, 9
  ay oscili 4, 70
  kx line 7, p3, -7
  ix = p4
  out ax % 2.5 + ax % ay + kx % -3 + (ix % 0) + 5 % ay, ax / 3.3 + kx / (ay + 5) - -ax * ay + abs(ax) ^ 1.5 * .1,
      (ax & 5) + (ax | ay) + (kx # 6) + (ax << 1) + (kx >> 1) + ~ix + ~kx
  prints "%g %g %g %g\n", -ix ^ 2, 2 ^ 3 ^ ix, 1 + ix * 3 % 4, 7 & 3 | ix << 2
endin
</CsInstruments>
<CsScore>
i 1 0 .05 2
i 1 + . -3
</CsScore>
</CsoundSynthesizer>
