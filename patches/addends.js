// asAddendsOf fills a bar with random lengths, so three voices can each go their own way
// and still meet on every downbeat. Each render differs, unless it is given --seed.
clock.bpm = 120;
Scale.major(Tuning.just).use();

/** @param {number[]} lengths @param {Keys} keys */
const part = (lengths, keys) => Pbind({
  dur: Pn(function* () { yield* lengths.asAddendsOf(4); }, 4),
  attack: 0.005, decay: 0.2, level: 0.3, release: 0.08, ...keys,
});

Pseq([
  Ppar([
    part([1, 2], { degree: -7, vowel: "bassO", amp: 0.2 }),
    part([0.5, 1, 1.5], { degree: Pxrand([0, 2, 4], inf), vowel: "tenorA", pan: -0.6, amp: 0.14 }),
    part([0.25, 0.5, 0.75], { degree: Pxrand([7, 8, 9, 11], inf), vowel: "altoE", pan: 0.6 }),
  ]),
  Pbind({ degree: Pn([-7, 2, 4, 7], 1), dur: 4, vowel: "tenorA", release: 1, amp: 0.08 }),
]).play();
