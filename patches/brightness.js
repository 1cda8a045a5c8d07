// A choir holds all seven degrees while the scale climbs its brightness graph, from Locrian to Lydian.
// Nobody sings a new note: at each step one held pitch rises by itself.
send("/tuning/edo", 31);
send("/scale/set", 0, 3, 8, 13, 16, 21, 26);
send("/tuning/glide", 0.8);

// Stacked in thirds, so that each degree has room to be heard.
Pbind({
  degree: Pn([-7, -3, 2, 6, 8, 10, 12], 1), dur: 22, legato: 1, strum: 0.2,
  vowel: ["bassO", "bassA", "tenorA", "altoO", "altoA", "sopranoO", "sopranoA"],
  pan: [0, 0.3, -0.3, 0.6, -0.6, 0.8, -0.8],
  unison: 12, spread: 0.4, attack: 1, release: 3, amp: 0.06,
}).play();

Pbind({ address: Pn("/scale/brighter", 6), dur: 3 }).play({ phase: 3 });
