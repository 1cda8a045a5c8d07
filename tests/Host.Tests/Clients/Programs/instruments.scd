// The startup file has connected. Each instrument that is named plays the scale's fifth degree.
Server.default.doWhenBooted {
	thisProcess.argv.do { |name| (instrument: name.asSymbol, liveDegree: 4, amp: 0.01, sustain: 0.1).play }
};
