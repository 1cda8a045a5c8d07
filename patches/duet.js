// A duet for a MIDI keyboard and a pattern, in 19 equal steps with the scale on the white keys.
// Whatever you play comes back on the beat as a falling figure, and the modulation wheel changes its vowel.
clock.bpm = 96;
send("/tuning/edo", 19);
send("/scale/name", "dorian");
send("/keyboard/layout", "white");
send("/set", { vowel: "tenorA", pan: -0.4, release: 0.4 });

const whiteKeys = [0, 2, 4, 5, 7, 9, 11];
let vowelShift = 0;

/** @param {number} key */
function answer(key) {
  const degree = 7 * (Math.floor(key / 12) - 5) + whiteKeys.indexIn(key % 12);
  Pbind({
    degree: Pseq([7, 4, 2]).plus(degree), dur: 0.5, amp: Pgeom(0.08, 0.7),
    vowel: "altoO", vowelShift: () => vowelShift, pan: 0.5,
  }).play({ phase: 1 });
}

onNoteOn(answer);
onControl((controller, value) => {
  if (controller === 1) vowelShift = (4 * value) / 127;
});

// An opening phrase shows how it goes. After that it is your turn.
[60, 64, 62, 67, 60].forEach((key, i) => clock.sched(3 * i, () => {
  send("/note/play", { key, dur: 1.2 });
  answer(key);
}));
