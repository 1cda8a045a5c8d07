// Plays each type of event, with silence between them. From the third on, each is E5 for 0.3 s and then G4.
"helpers.scd".loadRelative;
~run.({ |server|
	var sine = (instrument: \sine, release: 0.01);
	var finish = { 1.wait; ~quiet.value };
	var twoNotes = [\liveDegree, Pseq([2, 4]), \octave, Pseq([6, 5]), \dur, 0.3, \legato, 1, \release, 0.01];
	var setAndEnd = { |setKeys, endType|
		var id = server.nextNodeID;
		(sine ++ (type: \on, id: id, liveDegree: 2, octave: 6)).play;
		((type: \set, id: id, liveDegree: 3, mtranspose: 1, octave: 5, lag: 0.3) ++ setKeys).play;
		(type: endType, id: id, lag: 0.6).play;
		finish.value
	};

	(sine ++ (type: \grain, freq: 400, sustain: 0.2)).play;
	finish.value;

	[
		(octave: 4), (mtranspose: 1), (root: 5), (gtranspose: 7), (ctranspose: 9.5), (harmonic: 3),
		(octave: 6, detune: 7), (octave: [7, 8], mtranspose: -1, root: 1)
	].do { |keys|
		(sine ++ keys ++ (liveDegree: 1, sustain: 0.5, amp: 0.02)).play;
		(keys ++ (degree: 1)).parent_(Event.default.parent).use { ~detunedFreq.value }.asArray.do(~say.("hz", _))
	};
	finish.value;

	setAndEnd.((), \off);
	setAndEnd.((args: #[liveDegree]), \kill);
	[
		Pmono(\sine, *twoNotes), PmonoArtic(\sine, *twoNotes), Pbind(\instrument, \sine, \type, \grain, *twoNotes)
	].do { |pattern|
		pattern.play;
		finish.value
	};
	~until.({ server.numSynths == 0 });
	~say.("synths", server.numSynths)
});
