// Moves through two songs, of which only the second has a bass, and posts what the subscribers hear of each.
"helpers.scd".loadRelative;
~run.({ |server, link|
	var bass = link.part(\bass), names, steps;
	var expect = { |label, count|
		~until.({ names.size == count and: { steps.isNil == (count == 1) } });
		~say.(label, [names, steps])
	};
	link.saveSong(\verse);
	link.addPart(\bass).send('/tuning/edo', 19);
	link.saveSong("the chorus");
	link.subscribe(\parts, { |kind, values| if(kind == \parts) { names = values } });
	bass.subscribe(\tuning, { |kind, values|
		if(kind == \tuning) { steps = values.size };
		if(kind == \removed) { steps = nil }
	});
	expect.(\saved, 2);

	// The list's answer is its length, 2, which must not be taken for the answer to the second query.
	~ask.("list/sum", [1]);
	link.setList = [\verse, "the chorus"];
	~say.(\sum, ~ask.("list/sum", [3, 4]));

	link.loadSong(\verse);
	expect.(\load, 1);
	link.nextSong(\now);
	expect.(\next, 2);
	link.previousSong;
	expect.(\previous, 1)
})
