// A choir holds one chord under a singer. Halfway through, the tuning slides from the piano's
// twelve equal steps into the harmonic series, and the singer answers in it.
clock.bpm = 75;

Pbind({
  degree: Pn([-7, -3, 2, 6], 1), dur: 17, legato: 1, strum: 0.5, pan: [0, -0.5, 0.5, -0.2],
  vowel: ["bassO", "tenorO", "altoA", "altoO"], unison: 6, spread: 0.5, attack: 1.5, release: 2.5, amp: 0.07,
}).play();

const call = Pbind({ degree: Pseq([4, 7, 8, 11, 9, 8]), dur: Pseq([0.5, 0.5, 0.5, 1.5, 0.5, 1.5]) });
const answer = Pbind({ degree: Pseq([8, 9, 10, 11, 13, 11, 9, 7]), dur: Pseq([0.5, 0.5, 0.5, 1, 1, 0.5, 1, 2.5]) });
send("/lyrics", "Twelve e-qual steps to climb, now ev-'ry voice is ring-ing true");
Pbindf(Pseq([Rest(2), call, Rest(2.5), answer]), {
  voice: "singer", vowel: "tenorA", octave: -1, vibrato: 25, legato: 0.95, attack: 0.03, amp: 0.16, pan: 0.2,
}).play();

clock.sched(7, () => {
  send("/tuning/glide", 1.5);
  send("/tuning/ratios", "9/8", "5/4", "11/8", "3/2", "13/8", "7/4", 2);
  send("/scale/set", 0, 1, 2, 3, 4, 5, 6);
});
