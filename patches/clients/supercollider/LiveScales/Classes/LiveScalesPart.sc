// One part of a LiveScales server. It keeps nothing but the name, so it stays good across songs and restarts.
LiveScalesPart {
	var <link, <name;

	*new { |link, name| ^super.newCopyArgs(link, name.asSymbol) }

	prefix { ^"/part/" ++ name }

	send { |address ... arguments| link.send((this.prefix ++ address).asSymbol, *arguments) }

	set { |... pairs| this.send('/set', *pairs) }

	mix { |... pairs| this.send('/mix', *pairs) }

	keys { |... pairs| this.send('/keys', *pairs) }

	keysOff { this.send('/keys/off') }

	orbits_ { |orbits| this.send('/orbit', orbits.asArray) }

	tuning_ { |tuning| LiveScales.prSendTuning(this, tuning) }

	scale_ { |scale| LiveScales.prSendScale(this, scale) }

	follow { this.send('/follow') }

	panic { this.send('/panic') }

	remove { link.send('/parts/remove', name) }

	query { |function, arguments, action, onError| link.prQuery(this.prefix, function, arguments, action, onError) }

	subscribe { |topics, action| link.prSubscribe(this.prefix, topics, action) }

	unsubscribe { link.prUnsubscribe(this.prefix) }

	// So that the part itself can be the value of \part, in a pattern or a Synth.
	asControlInput { ^name }

	printOn { |stream| stream << "LiveScalesPart(" << name << ")" }
}
