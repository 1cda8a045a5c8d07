// One figure, over and over, while the scale wanders on its flat: every pair of intervals that was equal
// stays equal. On the diatonic scale's flat that leaves one thing free, the size of the fifth.
clock.bpm = 90;
send("/tuning/glide", 1);

Pmono({ degree: Pn(-7, 1), dur: 33, vowel: "bassO", unison: 4, spread: 0.3, attack: 1, release: 2, amp: 0.12 }).play();
Pbind({
  degree: Pseq([Pseq([0, 4, 2, 6, 8, 4, 9, 5], 8), [0, 4, 9]]), dur: Pseq([Pn(0.5, 64), 2]), legato: 2,
  vowel: "altoA", vowelShift: Pseries(0, 0.08), pan: Pseq([-0.5, 0.5], inf),
  attack: 0.02, decay: 0.5, level: 0.3, release: 0.8,
}).play();

Pbind({ address: "/scale/wander", args: Pn(0.3, 7), dur: 4 }).play({ phase: 4 });
