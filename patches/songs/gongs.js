// One tune of sixteen beats at three speeds: the gongs mark it, the bars play it, and the high bars run ahead of it.
const tune = [0, 1, 0, -1, 0, 2, 1, 0, 3, 2, 1, 2, 0, -1, -2, -1];

Pbind({ part: "bass", degree: Pseq([-10, -5, -7, -5], inf), dur: 4, legato: 2 }).play();

Pbind({ part: "bars", degree: Pseq(tune, inf), dur: 1, legato: 2.5, pan: -0.4 }).play();

// Between the beats, the high bars give the note that is coming.
const runs = tune.flatMap((degree, beat) => [degree, tune[(beat + 1) % tune.length]]);
Pbind({ part: "bars", degree: Pseq(runs, inf).plus(5), dur: 0.5, legato: 3, amp: Pseq([0.03, 0.05], inf), pan: 0.5 })
  .play();
