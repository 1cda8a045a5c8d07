using LiveScales.Engine.Parameters;
using LiveScales.Engine.Voices;
using LiveScales.Live.Dispatching;
using LiveScales.Live.Scheduling;
using LiveScales.Live.Time;
using LiveScales.Osc;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.State;

namespace LiveScales.Live.Routing;

/// <summary>
/// The previewer tells the engine of timed notes and releases a little before they are due, so that a singer can start
/// a word's consonants early. The messages themselves wait and are checked as usual, so a preview that is wrong or lost
/// costs only that early start.
/// </summary>
internal sealed class NotePreviewer(Dispatcher dispatcher, LyricWaiter lyrics, PartTable parts, IClock clock)
{
    /// <summary>This leaves time for one syllable's closing consonants and the next one's opening ones.</summary>
    public const double LeadSeconds = 0.25;

    /// <summary>
    /// Releases name no voice, so everything is previewed for this long after a message has named the singer.
    /// </summary>
    private const double MemorySeconds = 60;

    private const double RetrySeconds = 0.002;
    private const int Chunks = 4096;

    private readonly MessageSchedule previews = new(Chunks);
    private readonly int singer = VoiceModels.NumberOf("singer");
    private double singerNamedSeconds = double.NegativeInfinity;

    /// <summary>A message that changes the words is due then, so what later notes will sing is not yet known.</summary>
    private double newWordsSeconds;

    /// <summary>When the next preview is due, or infinity.</summary>
    public double NextSeconds => previews.NextSeconds;

    /// <summary>Says whether a singer may be about to sing. Music without one is spared the work.</summary>
    public bool IsNeeded => clock.Now < singerNamedSeconds + MemorySeconds || IsSingerADefault;

    private bool IsSingerADefault
    {
        get
        {
            foreach (var part in parts)
            {
                if (part.NoteDefaults[CommonParameters.Voice] == singer)
                    return true;
            }
            return false;
        }
    }

    /// <summary>Takes any message as it arrives, and keeps a copy of it if it may need a preview.</summary>
    public void Consider(OscMessage message, in Origin origin)
    {
        if (message.Bytes.IndexOf("singer"u8) >= 0)
            singerNamedSeconds = clock.Now;
        if (!(origin.Seconds > clock.Now + clock.Lookahead) || !IsNeeded)
            return;

        lyrics.Prepare(message);
        previews.TryAdd(message.Bytes, origin, origin.Seconds - LeadSeconds, mayUseReserve: true);
    }

    public void Tick()
    {
        while (previews.NextSeconds <= clock.Now + clock.Lookahead)
        {
            var message = previews.Take(out var origin);
            if (ChangesWords(message))
            {
                newWordsSeconds = origin.Seconds;
                continue;
            }

            var soonest = clock.Now + clock.Lookahead;
            var retrySeconds = Math.Max(soonest, newWordsSeconds) + RetrySeconds;
            if (newWordsSeconds < soonest && !lyrics.IsAwaited(message))
                dispatcher.Preview(message, origin);
            else if (retrySeconds < origin.Seconds)
                previews.TryAdd(message.Bytes, origin, retrySeconds, mayUseReserve: true);
        }
    }

    private static bool ChangesWords(OscMessage message) =>
        message.Path.IndexOf("lyrics"u8) >= 0 && message.Path.IndexOf("query/"u8) < 0;
}
