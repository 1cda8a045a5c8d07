// Lance Putnam's tuningScale lays step ratios out as frequencies, and nearestToList snaps any curve to them:
// here a dying wave, sung in five equal steps to the octave.
const frequencies = Array.tuningScale(220, Scale.new().nEDO(5), 110, 880);
const wave = Array.from({ length: 24 }, (_, i) => 220 * 2 ** (1.6 * Math.sin(0.55 * i) * (1 - i / 24)));

Pbind({
  freq: Pseq([...frequencies.nearestToList(wave), 220]), dur: Pseq([Pn(0.25, 24), 2]),
  vowel: Pseq(["tenorA", "tenorE", "tenorO"], inf), release: 0.1, amp: 0.15,
}).play();
