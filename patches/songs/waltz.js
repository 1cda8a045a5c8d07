// A waltz in C minor. Each bar has a bass note and two chords, in degrees of the harmonic minor scale.
const bars = [
  { bass: -7, chord: [-3, 0, 2] },
  { bass: -10, chord: [-3, 0, 2] },
  { bass: -11, chord: [-2, 0, 3] },
  { bass: -7, chord: [-2, 0, 3] },
  { bass: -9, chord: [-2, 0, 2] },
  { bass: -11, chord: [-2, 1, 3] },
  { bass: -10, chord: [-3, 0, 2] },
  { bass: -10, chord: [-3, -1, 3] },
];

Pbind({ part: "bass", degree: Pseq(bars.map(bar => bar.bass), inf), dur: 3, legato: 0.45 }).play();

Pbind({
  part: "chords", degree: Pseq(bars.flatMap(bar => [Rest(), bar.chord, bar.chord]), inf), dur: 1,
  legato: Pseq([1, 0.55, 0.35], inf),
}).play();
