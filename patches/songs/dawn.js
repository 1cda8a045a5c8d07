// A choir rocks between two chords of the harmonic series, 4:5:6:7 and 6:7:9:11, under slow bells.
Pbind({
  part: "choir", degree: Pseq([[-7, -3, 2, 6], [-3, -1, 1, 3]], inf), dur: 8, legato: 0.95,
  vowel: ["bassO", "tenorO", "altoO", "altoA"], pan: [0, -0.5, 0.5, -0.2],
}).play();

Pbind({
  part: "bells", degree: Pseq([7, 11, 9, 14, 13, 11, 9, 11, 8, 11, 13, 15, 17, 13, 11, 10], inf),
  dur: Pseq([1.5, 0.5, 1, 1], inf), pan: Pseq([-0.6, 0.6], inf),
}).play();
