// Sends what an Event says that a SynthDef's controls cannot: the transposition of a live pitch, and a grain's length.
LiveScalesEvents {
	classvar plainSetType;

	// Wraps a function that gives the current event's controls, as pairs.
	*completing { |msgFunc| ^{ this.prComplete(msgFunc.valueEnvir) } }

	// Left alone, a \set event sends only freq, amp and pan, or else its \args untransposed.
	*extendSetType {
		if(plainSetType.notNil) { ^this };
		plainSetType = Event.eventTypes[\set];
		Event.eventTypes[\set] = { |server|
			if(LiveScales.isConnectedTo(server)) { this.prChooseControlsToSet };
			plainSetType.value(server)
		}
	}

	// An event with no \args sends what its msgFunc gives.
	*prChooseControlsToSet {
		var names = ~args;
		if(names.size > 0 and: { this.prIsGiven(\args) }) { ~msgFunc = this.completing({ names.envirPairs }) };
		~args = []
	}

	*prComplete { |pairs|
		var degreeAt = pairs.indexOf(\liveDegree);
		if(degreeAt.notNil) { pairs[degreeAt + 1] = pairs[degreeAt + 1].value + ~mtranspose.value };
		if(pairs.includesAny(#[liveDegree, key, tuningStep])) { pairs = pairs ++ this.prTransposition };
		// Nothing releases a grain, so it must end itself. The server would hold a length of 0.
		if(~type == \grain) { pairs = (pairs ++ [\sustain, max(~sustain.value, 0.001)]).asControlInput };
		^pairs
	}

	// What the event leaves alone is not sent, so that the part's own octave and detuning apply.
	*prTransposition {
		var pairs = [];
		if(this.prIsGiven(\octave)) { pairs = pairs ++ [\octave, ~octave.value - 5] };
		if(#[root, gtranspose, ctranspose, harmonic].any(this.prIsGiven(_))) {
			pairs = pairs ++ [\detune, this.prCents]
		};
		if(this.prIsGiven(\detune)) { pairs = pairs ++ [\detuneHz, ~detune.value] };
		^pairs
	}

	// \root and \gtranspose count the event's own steps, which are semitones unless \stepsPerOctave says otherwise.
	*prCents {
		var stepCents = if(~scale.respondsTo(\stepsPerOctave)) { 100 } { 1200 * ~octaveRatio.log2 / ~stepsPerOctave };
		var steps = ~root.value + ~gtranspose.value;
		^(steps * stepCents) + (100 * ~ctranspose.value) + (1200 * ~harmonic.value.log2)
	}

	// A key counts even at its usual value, since Pmono must be able to go back to that.
	*prIsGiven { |key|
		^currentEnvironment.keys.includes(key) or: { key.envirGet != Event.parentEvents[\default][key] }
	}
}
