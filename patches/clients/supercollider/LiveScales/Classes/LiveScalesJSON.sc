// Nested arguments and results travel as JSON. String:parseJSON would turn every number into a String.
LiveScalesJSON {
	var text, position = 0;

	*argument { |value|
		^if(value.isString.not and: { value.isKindOf(Collection) }) { this.write(value) } { value }
	}

	*result { |value|
		^if(value.isString and: { "[{".includes(value.first) }) { super.newCopyArgs(value).read } { value }
	}

	*write { |value|
		^case
		{ value.isNil } { "null" }
		{ value.isString or: { value.isKindOf(Symbol) } } {
			value.asString.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n").quote
		}
		{ value.isKindOf(Dictionary) } {
			"{%}".format(value.asAssociations.collect { |each|
				this.write(each.key.asString) ++ ":" ++ this.write(each.value)
			}.join(","))
		}
		{ value.isKindOf(Collection) } { "[%]".format(value.as(Array).collect(this.write(_)).join(",")) }
		{ value.asString }
	}

	read {
		^switch(text[position],
			$[, { this.readItems($]) },
			${, { this.readItems($}).clump(2).inject(Event.new) { |all, pair| all.put(pair[0].asSymbol, pair[1]) } },
			$", { this.readString },
			{ this.readWord }
		)
	}

	readItems { |closing|
		var items = [];
		position = position + 1;
		while { position < text.size and: { text[position] != closing } } {
			if(",: ".includes(text[position])) { position = position + 1 } { items = items.add(this.read) }
		};
		position = position + 1;
		^items
	}

	readString {
		var start = position;
		position = position + 1;
		while { position < text.size and: { text[position] != $" } } {
			position = position + if(text[position] == $\\) { 2 } { 1 }
		};
		position = position + 1;
		^text.copyRange(start, position - 1).parseYAML
	}

	readWord {
		var start = position, word, number;
		position = position + 1;
		while { position < text.size and: { ",]}".includes(text[position]).not } } { position = position + 1 };
		word = text.copyRange(start, position - 1);
		number = word.asFloat;
		^case
		{ word == "null" } { nil }
		{ word[0].isAlpha } { word == "true" }
		{ number == number.asInteger } { number.asInteger }
		{ number }
	}
}
