// A three-part canon in the Bohlen-Pierce scale, which has no octave: thirteen steps fill a 3/1.
// The bass sings a whole 3/1 below the others, and all close on its own consonance, the chord 3:5:7.
clock.bpm = 100;
send("/tuning/edo", 13, 3);
send("/scale/set", 0, 2, 3, 4, 6, 7, 9, 10, 12); // the Lambda mode
send("/tuning/root", 60, 220);

// Each bar circles one note of the chord (degrees 0, 4 and 7), so the bars fit above one another.
const round = Pbind({
  degree: Pseq([0, 1, 0, -1, 0, 4, 5, 4, 3, 4, 7, 8, 9, 7, 7], 2),
  dur: Pseq([1, 0.5, 1, 0.5, 1, 1.5, 0.5, 0.5, 0.5, 1, 0.5, 0.5, 1, 1, 1], inf),
});

/** @param {number} entry @param {Keys} keys */
const voice = (entry, keys) =>
  Pbindf(Pseq([Rest(4 * entry), round]), { legato: 0.9, attack: 0.04, amp: 0.12, ...keys });

Pseq([
  Ppar([
    voice(0, { vowel: "tenorO", pan: -0.6 }),
    voice(1, { vowel: "bassA", pan: 0, octave: 4 }),
    voice(2, { vowel: "altoE", pan: 0.6 }),
  ]),
  Pbind({ degree: Pn([-9, 0, 4, 7], 1), dur: 4, vowel: "tenorO", attack: 0.1, release: 1.5 }),
]).play();
