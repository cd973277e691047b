; The functions of several numbers, at each rate.
<CsoundSynthesizer>
<CsInstruments>
sr = 4000
ksmps = 8
nchnls = 4
0dbfs = 1

instr 1
  ax oscili 1, 170
  ay oscili 1, 110
  kx oscili 1, 31
  ky oscili 1, 47
  out taninv2(ax, ay) + taninv2(kx, ky) + taninv2(p4, p5),
      min(ax, ay, -ay) + max(ax, ay) + min(kx, ky) + max(kx, ky, .2) + min(p4, p5) + max(p4, p5, 0),
      divz:a(ax, int(ay * 3), .7) + divz:a(kx, int(ay * 3), .1) + divz:a(ax, int(ky * 3), kx) + divz:k(kx, int(ky * 3), .4) + divz:i(p4, p5, 9),
      pow(abs(ax), ky + 2, 3) + pow(abs(kx) + 1, ky) + pow(p4, p5, 2)
endin
</CsInstruments>
<CsScore>
i 1 0 .05 2 0
i 1 + . .3 -1.5
</CsScore>
</CsoundSynthesizer>
