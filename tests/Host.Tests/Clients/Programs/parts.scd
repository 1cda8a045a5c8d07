// Plays parts through the Quark, and posts the news and the answers that come back.
"helpers.scd".loadRelative;
~run.({ |server, link|
	var news = IdentityDictionary.new, names, answer;
	var bass = link.addPart(\bass).set(\voice, \sine, \release, 0.01).mix(\level, 0.5).keys(\high, 54);
	var keep = { |kind, values| news[kind] = values };
	var waitFor = { |kind| ~until.({ news[kind].notNil }); news.removeAt(kind) };
	bass.orbits = [1, 2];
	bass.scale = Scale.chromatic(Tuning.bp);
	link.subscribe(\parts, { |kind, values| if(kind == \parts) { names = values } });
	bass.subscribe([\tuning, \parts, \meters], keep);
	~say.(\steps, waitFor.(\tuning).size);
	~say.(\level, waitFor.(\mix).asEvent[\level]);

	bass.query("tuning/cents", nil, { |cents| answer = cents.size });
	~until.({ answer.notNil });
	~say.(\query, answer);
	bass.query("scale/nodes", nil, nil, { |cause| answer = cause });
	~until.({ answer.isString });
	~say.(\refused, answer.keep(16));
	answer = ~ask.("server/parts")[1];
	~say.(\described, [answer[\keys][\high], answer[\orbits].asInteger]);

	Pbind(\part, bass, \liveDegree, Pseq([2]), \dur, 0.5, \legato, 1).play;
	~until.({ (news[\meter] ? [0])[0] > 0.01 });
	~quiet.value;
	Synth(\bass, [\liveDegree, 6, \sustain, 0.5]);
	~quiet.value;

	bass.send('/tuning/edo', 1200);
	~say.(\pieces, waitFor.(\tuning).size);
	bass.follow;
	~say.(\following, waitFor.(\tuning).size);
	bass.remove;
	waitFor.(\removed);
	~until.({ names.size == 1 });
	~say.(\parts, names)
})
