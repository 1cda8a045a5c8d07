using LiveScales.Engine.Commands;
using LiveScales.Live.Dispatching;
using LiveScales.Live.Playback;
using LiveScales.Live.Replying;
using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.Requests;
using LiveScales.Protocol.State;

namespace LiveScales.Live.Handlers;

/// <summary>Carries out the addresses that move about in a part's line. The engine keeps the place.</summary>
internal sealed class LyricHandlers(PartTable parts, EngineLink engine, ReplySender replies)
{
    private readonly HostQueryReply placeReply = new(replies, "lyrics/place");

    public void AddTo(HandlerTable handlers)
    {
        handlers.Add(LyricAddresses.Back, request => Press(request, Command.StepInLyrics(request.Part, steps: -1)));
        handlers.Add(LyricAddresses.Skip, request => Press(request, Command.StepInLyrics(request.Part, steps: 1)));
        handlers.Add(LyricAddresses.Restart, request => Press(request, Command.GoInLyrics(request.Part, place: 0)));
        handlers.Add(LyricAddresses.Go, Go);
        handlers.Add(LyricAddresses.Place, AnswerPlace);
    }

    private int CountOf(Request request) => parts[request.Part]?.Lyrics.Syllables.Count ?? 0;

    private void Press(Request request, in Command command)
    {
        if (request[0] != 0)
            engine.Post(command, request);
    }

    private void Go(Request request)
    {
        if (request[0] > Math.Max(CountOf(request), 1))
            request.Fail($"PLACE is {request[0]}, and the line has {CountOf(request)} syllables");
        else
            engine.Post(Command.GoInLyrics(request.Part, (int)request[0] - 1), request);
    }

    /// <summary>The engine may still have the last line for a moment, so its place is kept within this one.</summary>
    private void AnswerPlace(Request request)
    {
        var count = CountOf(request);
        placeReply.Send(request, Math.Min(engine.Synth.NextSyllableOf(request.Part) + 1, count), count);
    }
}
