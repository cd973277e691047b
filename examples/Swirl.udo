; A phaser as an opcode: notchwork apply guitar.wav -o swirled.wav --patch Swirl.udo --set kRate=0.5 --set iStages=6
opcode Swirl, a, akiV
  aIn, kRate, iStages, kFeedback xin
  kOctaves poscil 1.5, kRate
  aWet phaser1 aIn, 700 * 2 ^ kOctaves, iStages, kFeedback
  xout (aIn + aWet) / 2
endop
