// Each paragraph makes one sound, with silence after it.
"helpers.scd".loadRelative;
~run.({ |server, link|
	var synth, group, bus, buffer, hasEnded = false;

	synth = Synth(\formant, [\freq, 220, \vowel, \tenorO]).onFree { hasEnded = true };
	~hold.(0.4); synth.release; ~until.({ hasEnded }); ~quiet.();

	synth = Synth(\sine, [\freq, 100, \portamento, 0]).set(\freq, 330);
	~hold.(0.4); synth.get(\freq, ~say.(\get, _)); synth.free; ~quiet.();

	group = Group.new;
	bus = Bus.control(server).set(550);
	server.bind { Synth(\sine, [\freq, 440], group); Synth(\sine, [\freq, bus.asMap], group) };
	~until.({ ~stat.(\voices) == 2 }); ~hold.(0.4); group.release(0.01); ~quiet.();

	server.volume = -20;
	~until.({ server.volume.ampSynth.notNil }); server.sync; ~hold.(0.2);
	synth = Synth(\sine, [\freq, 330]);
	~hold.(0.4); synth.free; ~quiet.();
	server.volume = 0;

	Pmono(\sine, \freq, Pseq([300, 400]), \dur, 0.5).play;
	~hold.(1); ~quiet.();

	buffer = Buffer.read(server, thisProcess.argv[1]);
	server.sync;
	~say.(\buffer, [buffer.numFrames, buffer.numChannels, buffer.sampleRate]);
	synth = Synth(\loop, [\bufnum, buffer, \rate, 1.5]);
	~hold.(0.4); synth.free; buffer.free; ~quiet.();

	link.scale = Scale.major(\just);
	(liveDegree: 2, vowel: \bassU, sustain: 0.5).play;
	~hold.(0.5); ~quiet.();

	link.tuning = Tuning.bp;
	link.send('/scale/set', (0..12));
	link.send("/set", "vowel", "altoA");
	(instrument: \sine, liveDegree: 6, sustain: 0.5).play;
	~hold.(0.5); ~quiet.();

	server.bind { synth = Synth(\sine) };
	synth.release;
	~quiet.();
	~say.(\flat, ~ask.("scale/interval_vector", (set: [0, 2, 4, 5, 7, 9, 11], edo: 12)));
	~say.(\nested, ~ask.("list/flop", [[[1, 2.5], ["a", "3"]]]));
	~say.(\parts, ~ask.("scale/permutations", [0, 2, 4, 5, 7, 9, \edo, 12]).collect(_.sum).as(Bag).contents.asPairs);
	~say.(\refused, ~ask.("scale/nodes"));
	"= mistakes".postln;
	Synth(\piano);
	server.sync
});
