opcode Wobble, k, kk
  kDepth, kRate xin
  xout 900 + oscili:k(kDepth, kRate, -1, 0.125)
endop

opcode Sweep, a, ak
  aIn, kRate xin
  aOut phaser1 aIn, Wobble(600, kRate), 6, $FEEDBACK
  xout (aIn + aOut) * 0.45
endop
