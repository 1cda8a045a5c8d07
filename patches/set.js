// A set of three songs, each with a backing, a keyboard that is split below the G under middle C, and two tunings.
// Step through it with program changes 1 to 3, with the soft pedal, or with `livescales send /song/next`.
send("/song/list", "songs/dawn.json", "songs/waltz.json", "songs/gongs.json");
send("/midi/map", 67, "/song/next");
send("/song/number", 1, "now");
send("/song/timing", "bar");
