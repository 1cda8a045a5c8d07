// Written from the declarations by `livescales reference docs/reference --patches patches`.
LiveScalesNames {
	*parameters {
		^#[
			\freq, \key, \degree, \tuningStep, \octave,
			\detune, \detuneHz, \portamento, \dur, \amp,
			\velocity, \pan, \attack, \decay, \level,
			\release, \voice, \vibrato, \vibratoRate, \unison,
			\spread, \reverb, \delay, \levelEnv, \vowelEnv,
			\pitchEnv, \id, \cut, \midiOut, \pressureSwell,
			\part, \vowel, \vowelShift, \registerShift, \vowelGlide,
			\breath, \buffer, \rootFreq, \rate, \startPos,
			\startLoop, \endLoop, \loopGate, \interpolation, \crossfade,
			\oneShot, \ownSpeed, \lyric, \language, \human,
			\effort, \width
		]
	}

	*voices {
		^#[
			\formant, \sine, \saw, \loop, \singer,
			\triangle, \pulse
		]
	}

	*vowels {
		^#[
			\sopranoA, \sopranoE, \sopranoI, \sopranoO, \sopranoU,
			\altoA, \altoE, \altoI, \altoO, \altoU,
			\counterTenorA, \counterTenorE, \counterTenorI, \counterTenorO, \counterTenorU,
			\tenorA, \tenorE, \tenorI, \tenorO, \tenorU,
			\bassA, \bassE, \bassI, \bassO, \bassU
		]
	}
}
