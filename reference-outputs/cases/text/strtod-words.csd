; What C reads as a number beside decimals.
<CsoundSynthesizer>
<CsInstruments>
sr = 1000
ksmps = 10
0dbfs = 1

instr 1
  prints "%g %g %g\n", strtod("nan"), strtod("INF"), strtod(" -Infinity")
  prints "%g %g %g\n", strtod("0x1.8"), strtod("-0X.4p3"), strtod("0x123456789")
  println "%g", strtodk("NaN(x)")
endin
</CsInstruments>
<CsScore>
i 1 0 .01
</CsScore>
</CsoundSynthesizer>
