// A choir sings two lines in four parts. Adaptive tuning pulls every chord to pure ratios, and the singers
// are steady enough for the chords to lock.
clock.bpm = 66;
send("/tuning/adaptive", 1);
send("/reverb", 3.2, 0.4);

// Each row is a syllable, its length in beats, and the degrees of the bass, tenor, alto and soprano.
/** @type {[string, number, number[]][]} */
const rows = [
  ["Light", 1.5, [-7, -3, 2, 7]],
  ["on", 1, [-5, -3, 0, 7]],
  ["the", 0.5, [-10, -3, 1, 6]],
  ["wa-", 1.5, [-9, -5, 0, 7]],
  ["ter,", 1.5, [-5, -3, 2, 6]],
  ["light", 1.5, [-4, -2, 0, 5]],
  ["on", 1, [-7, -3, 2, 4]],
  ["the", 0.5, [-6, -2, 1, 3]],
  ["stone,", 3, [-10, -1, 1, 4]],
  ["four", 1.5, [-7, -3, 2, 7]],
  ["voi-", 1, [-11, -2, 3, 7]],
  ["ces", 0.5, [-6, -2, 3, 8]],
  ["lean-", 1.5, [-10, -1, 4, 8]],
  ["ing", 1.5, [-9, -2, 2, 7]],
  ["in-", 1, [-11, -2, 3, 7]],
  ["to", 1, [-10, -3, 2, 7]],
  ["one", 1.5, [-10, -3, 1, 6]],
  ["tone.", 4, [-7, -3, 2, 7]],
];

send("/lyrics", rows.map(([syllable]) => syllable).join(" ").replaceAll("- ", "-"));
send("/set", "voice", "singer", "human", 0.5, "effort", 0.7, "reverb", 0.15);

Pseq([Rest(0.5), Pbind({
  dur: Pseq(rows.map(([, beats]) => beats)), degree: Pseq(rows.map(([, , degrees]) => degrees)), legato: 1,
  vowel: ["bassA", "tenorA", "altoA", "sopranoA"], pan: [0.5, 0.2, -0.2, -0.5], attack: 0.03, amp: 0.09,
})]).play();
