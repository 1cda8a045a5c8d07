// What the scripts beside this one share. They wait on the server's own count of frames, however busy the machine.
var port = thisProcess.argv[0].asInteger;
~ask = { |name, arguments|
	var condition = Condition.new, answer;
	var finish = { |result| answer = result; condition.unhang };
	LiveScales.default.query(name, arguments, finish, finish);
	condition.hang;
	answer
};
~stat = { |name| ~ask.("server/stats")[name] };
~until = { |test| while { test.value.not } { 0.02.wait } };
~hold = { |seconds|
	var end = ~stat.(\frames) + (seconds * 48000);
	~until.({ ~stat.(\frames) >= end })
};
~quiet = {
	~until.({ ~stat.(\scheduled) == 0 });
	~hold.(0.1);
	~until.({ ~stat.(\voices) == 0 });
	~hold.(0.1)
};
~say = { |label, value| "= % %".format(label, value.asCompileString).postln };
~run = { |body|
	LiveScales.connect({ |link|
		"= connected".postln;
		link.server.latency = 0.4;
		fork { body.value(link.server, link); 0.exit }
	}, port: port)
};
