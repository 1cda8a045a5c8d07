// A LiveScales server as sclang's default Server, with its tunings, parts, songs and queries.
LiveScales {
	classvar <>default;
	var <server, pending, subscriptions, lastID = 0;

	// Patterns send only the controls that an instrument declares. A note parameter is left out if every Event has
	// its name with a meaning of its own, as with degree and dur, or if the node and instrument say it (id, voice).
	*controls {
		var first = #[out, freq, amp, pan, gate, key, liveDegree, bufnum];
		var taken = Event.parentEvents[\default].keys.asArray ++ #[id, voice] ++ first;
		^first ++ LiveScalesNames.parameters.reject { |name| taken.includes(name) }
	}

	*isConnectedTo { |server| ^server.name.asString.beginsWith("livescales ") }

	*connect { |action, host = "127.0.0.1", port = 57130|
		var name = "livescales %:%".format(host, port).asSymbol;
		if(default.isNil or: { default.server.name != name }) {
			default = super.new.init(Server.named[name] ?? { Server.remote(name, NetAddr(host, port)) })
		};
		Server.default = default.server;
		default.server.doWhenBooted { action.value(default) };
		^default
	}

	// An instrument of your own that has a voice's name is left as it is.
	*declareVoices {
		var library = SynthDescLib.global;
		(LiveScalesNames.voices ++ LiveScalesNames.vowels).do { |voice| this.prDeclare(voice) };
		library[\default] !? { |desc| desc.msgFunc = library[\formant].msgFunc };
		LiveScalesEvents.extendSetType
	}

	*prDeclare { |instrument|
		var desc;
		if(SynthDescLib.global[instrument].notNil) { ^this };
		desc = SynthDef(instrument, { this.controls.do { |name| name.kr(0) } }).asSynthDesc;
		desc.msgFunc = LiveScalesEvents.completing(desc.msgFunc)
	}

	// The target is a connection or a part.
	*prSendTuning { |target, tuning|
		if(tuning.isKindOf(Tuning).not) { ^target.send('/tuning/name', tuning) };
		target.send('/tuning/cents', tuning.cents.drop(1) - tuning.cents[0], tuning.octaveRatio.log2 * 1200)
	}

	*prSendScale { |target, scale|
		if(scale.isKindOf(Scale).not) { ^target.send('/scale/name', scale) };
		this.prSendTuning(target, scale.tuning);
		target.send('/scale/set', scale.degrees)
	}

	init { |argServer|
		server = argServer;
		pending = List.new;
		subscriptions = Dictionary.new;
		// The startup file runs before sclang has made its default instrument.
		StartUp.defer { this.class.declareVoices };
		// Otherwise CmdPeriod would leave another machine's notes sounding.
		if(server.addr.isLocal.not) { CmdPeriod.add { server.freeAll } };
		// sclang returns to 0 dB by releasing a synth, of which a restarted server knows nothing.
		server.volume.addDependant { |volume, what|
			if(what != \ampRange and: { volume.volume == 0 } and: { volume.isMuted.not }) { this.send('/volume', 1) }
		};
		thisProcess.addOSCRecvFunc { |message, time, sender|
			if(sender.matches(server.addr)) { this.prReceive(message[0].asString, message.drop(1)) }
		}
	}

	send { |address ... arguments|
		// A String is an array too, but must stay whole.
		server.sendMsg(address, *arguments.collect { |each| if(each.isString) { [each] } { each } }.flatten)
	}

	tuning_ { |tuning| this.class.prSendTuning(this, tuning) }

	scale_ { |scale| this.class.prSendScale(this, scale) }

	part { |name|
		this.class.prDeclare(name.asSymbol);
		^LiveScalesPart(this, name)
	}

	addPart { |name|
		this.send('/parts/add', name);
		^this.part(name)
	}

	// An argument that is nil would be sent as 0, so these leave it out.
	saveSong { |name, patch| this.send('/song/save', name, patch ? []) }

	loadSong { |name, when| this.send('/song/load', name, when ? []) }

	setList_ { |names| this.send('/song/list', *if(names.isString) { [names] } { names.asArray }) }

	nextSong { |when| this.send('/song/next', when ? []) }

	previousSong { |when| this.send('/song/previous', when ? []) }

	subscribe { |topics, action| this.prSubscribe("", topics, action) }

	unsubscribe { this.prUnsubscribe("") }

	query { |name, arguments, action, onError| this.prQuery("", name, arguments, action, onError) }

	prQuery { |prefix, name, arguments, action, onError|
		var address = prefix ++ "/query/" ++ name;
		var values = arguments.asArray;
		if(arguments.isKindOf(Dictionary)) { values = arguments.asKeyValuePairs };
		if(arguments.isString) { values = [arguments] };
		lastID = lastID + 1;
		pending.add((id: lastID, address: address, action: action ? _.postln, onError: onError));
		server.sendMsg(address, *(values.collect(LiveScalesJSON.argument(_)) ++ [\id, lastID]))
	}

	prSubscribe { |prefix, topics, action|
		this.prUnsubscribe(prefix);
		subscriptions[prefix] = LiveScalesSubscription(this, prefix, topics, action)
	}

	prUnsubscribe { |prefix| subscriptions.removeAt(prefix) !? (_.stop) }

	prReceive { |address, values|
		var query;
		if(address.contains("/news/")) { subscriptions.values.do(_.receive(address, values)) };
		// A song's answer begins with its name or a count, which must not be taken for the id of a query.
		if(address.beginsWith("/reply/song/")) { ^this };
		if(address == "/warning") { ^"LiveScales: %: %".format(values[0], values[1]).warn };
		if(address == "/error" or: { address == "/fail" and: { values[0] != '/notify' } }) {
			^this.prFail(values[0].asString, values[1].asString)
		};
		if(address.beginsWith("/reply/")) { query = pending.detect { |each| each[\id] == values[0] } };
		if(query.isNil) { ^this };
		values = values.drop(1).collect { |value| if(value.isNumber) { value } { value.asString } };
		if(address.endsWith("/part")) { values = this.prJoin(query, values[0], values[1], values.drop(2)) };
		if(values.isNil) { ^this };
		pending.removeAt(pending.indexOf(query));
		query[\action].value(if(values.size == 1) { LiveScalesJSON.result(values[0]) } { values })
	}

	// Nil until every part has come. Parts that hold one string each are pieces of one string.
	prJoin { |query, number, count, share|
		var parts = query[\parts] ?? { Array.newClear(count) };
		query[\parts] = parts.put(number - 1, share);
		if(parts.includes(nil)) { ^nil };
		if(parts.every { |part| part.size == 1 and: { part[0].isString } }) { ^[parts.collect(_.first).join] };
		^parts.reduce('++')
	}

	prFail { |address, cause|
		var index = pending.detectIndex { |query| query[\address] == address };
		var onError = index !? { pending.removeAt(index)[\onError] };
		if(subscriptions.values.any(_.expectsErrorAt(address))) { ^this };
		if(onError.notNil) { onError.value(cause) } { "LiveScales: %: %".format(address, cause).warn }
	}
}
