using LiveScales.Live.Dispatching;
using LiveScales.Live.Tempo;
using LiveScales.Live.Time;
using LiveScales.Osc;
using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Requests;
using LiveScales.Protocol.Songs;

namespace LiveScales.Live.Songs;

/// <summary>
/// Decides when a song takes over, and keeps other messages on their own side of that moment. A recall at the bar is
/// planned, and can be called off, until it is announced. From then on it will take over.
/// </summary>
internal sealed class SongScheduler(
    SetList list, SongChanger changer, SongScriptLink scripts, TempoClock tempo, Dispatcher dispatcher, IClock clock)
    : IMessageInterceptor
{
    /// <summary>
    /// A song is announced this long before the scripts reach its bar, so that its patch has time to load.
    /// </summary>
    private const double LoadingSeconds = 0.25;

    /// <summary>
    /// A recall that is sent on a bar line waits for the next, since that line's notes have been sent.
    /// </summary>
    private const double LeastWaitBeats = 1e-6;

    private readonly FollowingSettings following = new(dispatcher, clock);
    private SongRecall? planned;
    private SongRecall? announced;
    private double announcedSeconds = double.PositiveInfinity;

    /// <summary>
    /// The index of the entry that steps are counted from, which is that of a waiting song if it has one.
    /// </summary>
    public int Place => (planned ?? announced) is { Place: >= 0 } waiting ? waiting.Place : list.Place;

    /// <summary>When <see cref="Tick"/> next has something to do, or infinity.</summary>
    public double NextSeconds => announced is null ? AnnouncementSeconds : announcedSeconds;

    private double AnnouncementSeconds => planned is { BarBeat: { } bar }
        ? tempo.SecondsAt(bar) - tempo.ScriptLeadSeconds - LoadingSeconds
        : double.PositiveInfinity;

    /// <summary>Recalls a song, in place of any that is planned. Until a script has run there are no bars.</summary>
    public void Recall(in SongRecall recall, SongTiming timing)
    {
        var seconds = recall.Origin.IsImmediate ? clock.Now : recall.Origin.Seconds;
        if (timing == SongTiming.Now || !tempo.State.IsRunning)
        {
            Settle();
            changer.Announce(recall, seconds);
            changer.Apply(recall, recall.Origin);
            return;
        }

        var openBeat = Math.Max(tempo.FirstOpenBeat, announced?.BarBeat ?? 0);
        var earliestBeat = Math.Max(tempo.BeatAt(seconds), openBeat);
        CallOffPlanned();
        planned = recall with { BarBeat = tempo.State.BarFrom(earliestBeat + LeastWaitBeats) };
        following.Begin(recall.Origin);
        list.ComingSong = recall.Song.Name;
    }

    /// <summary>
    /// Leaves nothing waiting: a planned song is called off, and an announced one takes over at once.
    /// </summary>
    public void Settle()
    {
        CallOffPlanned();
        ApplyAnnounced(seconds: double.NaN);
        list.ComingSong = "";
    }

    public void Tick()
    {
        if (announcedSeconds <= clock.Now + clock.Lookahead)
            ApplyAnnounced(announcedSeconds);

        if (announced is null && AnnouncementSeconds <= clock.Now + clock.Lookahead)
            AnnouncePlanned();
    }

    public bool TryTake(ControlAddress address, OscMessage message, in Origin origin)
    {
        if (origin.Seconds >= announcedSeconds)
            ApplyAnnounced(announcedSeconds);

        if (address == NoteAddresses.Panic && !message.Path.StartsWith("part/"u8) && origin.Part is null)
            Settle();

        if (scripts.IsLeftOver(address, origin) && !dispatcher.EndsNotes(message))
            return true;

        return following.TryAdd(address, message, origin);
    }

    private void CallOffPlanned()
    {
        following.Clear();
        planned = null;
    }

    private void AnnouncePlanned()
    {
        var recall = planned!.Value;
        planned = null;
        announced = recall;
        announcedSeconds = tempo.SecondsAt(recall.BarBeat!.Value);
        changer.Announce(recall, announcedSeconds);
    }

    private void ApplyAnnounced(double seconds)
    {
        if (announced is not { } recall)
            return;

        announced = null;
        announcedSeconds = double.PositiveInfinity;
        changer.Apply(recall, recall.Origin with { Seconds = seconds });
        if (planned is not null)
            return;

        list.ComingSong = "";
        following.DispatchAt(seconds);
    }
}
