// No kit: what someone types who has only heard that the server answers as scsynth does.
var server = Server.remote(\live, NetAddr("127.0.0.1", thisProcess.argv[0].asInteger));
var lambda = Scale(#[0, 2, 3, 4, 6, 7, 9, 10, 12], 13, Tuning.bp);
Server.default = server;
server.latency = 0.4;
server.doWhenBooted {
	"= connected".postln;
	Pseq([
		Pbind(\scale, lambda, \degree, Pseq([0, 1, 4, 9]), \dur, 0.7, \legato, 0.55),
		Pbind(\scale, lambda, \degree, Pseq([[0, 3]], inf), \dur, 0.05, \legato, 100, \amp, 0.01)
	]).play;
	AppClock.sched(3.8, { CmdPeriod.run; "= stopped".postln; nil })
};
