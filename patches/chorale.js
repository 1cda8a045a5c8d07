// A four-part cadence, twice. The second time adaptive tuning pulls each chord to pure ratios,
// and the beating stops.
clock.bpm = 50;

const cadence = Pbind({
  degree: Pseq([[-7, -3, 2, 7], [-9, -2, 2, 7], [-11, -2, 3, 8], [-10, -1, 4, 8], [-7, -3, 2, 7], Rest()]),
  dur: Pseq([1.5, 1, 1, 1.5, 2.5, 0.5]), legato: 0.92,
  vowel: ["bassA", "tenorA", "altoA", "sopranoA"], pan: [0.5, 0.2, -0.2, -0.5], attack: 0.15, release: 0.25, amp: 0.09,
});

Pseq([cadence, { address: "/tuning/adaptive", args: 1, dur: 0 }, cadence]).play();
