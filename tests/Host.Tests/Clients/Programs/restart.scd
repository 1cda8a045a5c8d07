"helpers.scd".loadRelative;
~run.({ |server, link|
	var group = Group.new, first = ~stat.(\host_pid), latest = first, hasEnded = false;
	var report = { |label|
		server.sync;
		~say.(label, ~ask.("server/state")[\controls].detect { |each| each[0] == "/volume" }[1].round(0.01))
	};
	server.volume = -20;
	report.(\before);
	"= ready".postln;
	while { latest == first } { link.query("server/stats", nil, { |stats| latest = stats[\host_pid] }); 0.1.wait };
	~until.({ server.serverRunning });
	~hold.(1.5);
	server.volume = 0;
	report.(\after);
	Synth(\sine, [\freq, 330, \sustain, 0.4]).onFree { hasEnded = true };
	~until.({ hasEnded });
	"= ended".postln
});
