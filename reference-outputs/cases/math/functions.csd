; The functions of one number, at each rate.
<CsoundSynthesizer>
<CsInstruments>
sr = 4000
ksmps = 8
nchnls = 1
0dbfs = 1

instr 1
  ain line -1.5, p3, 1.5
  kin line 1.5, p3, -1.5
  out (abs(ain) + abs(kin) + abs(p4)) * .11
  out (ceil(ain) + ceil(kin) + ceil(p4)) * .12
  out (floor(ain) + floor(kin) + floor(p4)) * .13
  out (round(ain) + round(kin) + round(p4)) * .14
  out (int(ain) + int(kin) + int(p4)) * .15
  out (frac(ain) + frac(kin) + frac(p4)) * .16
  out (signum(ain) + signum(kin) + signum(p4)) * .17
  out (sin(ain) + sin(kin) + sin(p4)) * .18
  out (cos(ain) + cos(kin) + cos(p4)) * .19
  out (tan(ain) + tan(kin) + tan(p4)) * .20
  out (sinh(ain) + sinh(kin) + sinh(p4)) * .21
  out (cosh(ain) + cosh(kin) + cosh(p4)) * .22
  out (tanh(ain) + tanh(kin) + tanh(p4)) * .23
  out (exp(ain) + exp(kin) + exp(p4)) * .27
  out (ampdb(ain) + ampdb(kin) + ampdb(p4)) * .28
  out (ampdbfs(ain) + ampdbfs(kin) + ampdbfs(p4)) * .29
  out (db(ain) + db(kin) + db(p4)) * .30
endin

instr 2
  ain line .05, p3, .95
  kin line .95, p3, .05
  out (sininv(ain) + sininv(kin) + sininv(p4)) * .11
  out (cosinv(ain) + cosinv(kin) + cosinv(p4)) * .12
  out (taninv(ain) + taninv(kin) + taninv(p4)) * .13
  out (sqrt(ain) + sqrt(kin) + sqrt(p4)) * .14
  out (log(ain) + log(kin) + log(p4)) * .15
  out (log2(ain) + log2(kin) + log2(p4)) * .16
  out (log10(ain) + log10(kin) + log10(p4)) * .17
  out a(dbamp(kin) + dbamp(p4) + dbfsamp(kin) + dbfsamp(p4)) * .01
endin

instr 3
  prints "%g %g %g %g %g %g\n", round(p4), int(p4), frac(p4), floor(p4), ceil(p4), signum(p4)
endin
</CsInstruments>
<CsScore>
i 1 0 .048 -.5
i 2 .05 .05 .3
i 3 .1 0 2.5
i 3 .102 0 -2.5
i 3 .104 0 3.5
i 3 .106 0 0
i 3 .108 0 -.9999999999
</CsScore>
</CsoundSynthesizer>
