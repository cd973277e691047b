; Every change of rate, in a new and in a reused instance. p4 is the skip argument.
<CsoundSynthesizer>
<CsInstruments>
sr = 4000
ksmps = 8
nchnls = 5
0dbfs = 1

instr 1
  awave oscili .5, 130
  kwave oscili .5, 37
  agate oscili 1, 90
  kgate oscili 1, 55
  out upsamp(kwave) + a(kwave), interp(kwave, p4) + interp(kwave, p4, 1) + interp(kwave, 0, 0, .3),
      a(downsamp(awave) + downsamp(awave, 5) + k(awave) + k(p3) + i(kwave)),
      integ:a(awave, p4) * .1 + diff:a(awave, p4) + a(integ:k(kwave, p4) * .1 + diff:k(kwave, p4)),
      samphold:a(awave, agate, .2, p4) + samphold:a(awave, kgate) + a(samphold:k(kwave, kgate, .1, p4))
endin
</CsInstruments>
<CsScore>
i 1 0 .05 0
i 1 .06 .05 1
i 1 .12 .05 0
</CsScore>
</CsoundSynthesizer>
