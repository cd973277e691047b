<CsoundSynthesizer>
<CsInstruments>
; Slips that Csound passes over: a decimal comma after a computed value, and quotes in an opcode's heading.
sr = 4000
ksmps = 10
0dbfs = 1

opcode "Twice", i, i
  iIn xin
  xout iIn * 2
endop

opcode 'Sum', "k", 'kk'
  kOne, kOther xin
  xout kOne + kOther
endop

instr 1
  kRise line 1, p3, 2
  kSteps[] fillarray 4, 5
  iHz = Twice(p4) * 3,5
  kProduct = kRise * 20,25
  gkCall = Sum(kRise, 2),5,iHz
  kChoice = (kRise > 1.5 ? 10 : 30),5
  kElement = kSteps[1],5
  out poscil(0.2, iHz + kProduct + gkCall + kChoice + kElement)
endin
</CsInstruments>
<CsScore>
i 1 0 0.05 50
</CsScore>
</CsoundSynthesizer>
