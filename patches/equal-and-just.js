// The example in SuperCollider's Tuning help: a major scale up and down, in equal tuning and then in just.
const degrees = [...Array.series(8).mirror(), Rest()];

/** @param {Tuning} tuning */
const melody = (tuning) => Pbind({ scale: Scale.major(tuning), degree: Pseq(degrees), dur: 0.25, release: 0.05 });

Pseq([melody(Tuning.et12), melody(Tuning.just)]).play();
