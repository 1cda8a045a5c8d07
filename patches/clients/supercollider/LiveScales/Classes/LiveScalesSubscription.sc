// Renews one subscription, and hands its news to a function. It outlasts CmdPeriod and a restart of the server.
LiveScalesSubscription {
	const renewalSeconds = 10;
	var link, prefix, topics, action, renewer, piecesByAddress;
	var isPartRemoved = false;

	// The prefix is that of a part, or an empty String.
	*new { |link, prefix, topics, action| ^super.newCopyArgs(link, prefix, topics, action).init }

	init {
		topics = if(topics.isString) { [topics] } { topics.asArray }.collect(_.asSymbol);
		piecesByAddress = Dictionary.new;
		renewer = SkipJack({ this.renew }, renewalSeconds, name: "LiveScales" ++ prefix);
		this.renew
	}

	renew { link.send((prefix ++ "/subscribe").asSymbol, topics) }

	stop {
		renewer.stop;
		link.send((prefix ++ "/unsubscribe").asSymbol, topics)
	}

	// It is still renewed while a song does without its part, and the refusals are no mistake of the player's.
	expectsErrorAt { |address| ^isPartRemoved and: { address == (prefix ++ "/subscribe") } }

	receive { |address, values|
		var words = address.split($/).drop(1);
		var partName;
		if(words[0] == "part") {
			partName = words[1].asSymbol;
			words = words.drop(2)
		};
		if(words[0] != "news" or: { this.covers(partName, words[1]).not }) { ^this };
		if(words[2] == "part") { values = this.join(address, values[0], values[1], values.drop(2)) };
		if(values.isNil) { ^this };
		if(words[1] != "note") { isPartRemoved = words[1] == "removed" };
		action.value(words[1].asSymbol, values, partName)
	}

	// A subscription with no prefix is also sent the strips of the mixer, each with the prefix of its part.
	covers { |partName, kind|
		if(prefix.notEmpty) { ^partName.notNil and: { prefix.compare("/part/" ++ partName, true) == 0 } };
		^partName.isNil or: { kind == "mix" and: { topics.includes(\parts) } }
	}

	// Nil until the last piece of a long list has come, and then too if one was lost.
	join { |address, number, count, share|
		var pieces = if(number > 1) { piecesByAddress[address] } ++ [share];
		piecesByAddress[address] = pieces;
		if(number < count or: { pieces.size != count }) { ^nil };
		^pieces.reduce('++')
	}
}
