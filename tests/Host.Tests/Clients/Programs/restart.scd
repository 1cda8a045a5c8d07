"helpers.scd".loadRelative;
~run.({ |server, link|
	var group = Group.new, first = ~stat.(\host_pid), latest = first, hasEnded = false;
	"= ready".postln;
	while { latest == first } { link.query("server/stats", nil, { |stats| latest = stats[\host_pid] }); 0.1.wait };
	~until.({ server.serverRunning });
	~hold.(1.5);
	Synth(\sine, [\freq, 330, \sustain, 0.4]).onFree { hasEnded = true };
	~until.({ hasEnded });
	"= ended".postln
});
