using LiveScales.Live.Time;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Requests;
using LiveScales.Protocol.Songs;
using LiveScales.Protocol.State;
using LiveScales.Theory.Timing;

namespace LiveScales.Live.Tempo;

/// <summary>
/// Sets the tempo clock from messages, songs and saved states, and keeps the state's copy of the tempo. While the clock
/// follows another instrument, that one decides.
/// </summary>
internal sealed class TempoControl
{
    private readonly InstrumentState state;
    private readonly IClock time;

    public TempoControl(TempoClock clock, InstrumentState state, IClock time)
    {
        Clock = clock;
        this.state = state;
        this.time = time;
        clock.Changed += CopyToState;
    }

    public TempoClock Clock { get; }

    private TempoSetting Present => new(Clock.State.Line.Tempo, Clock.State.BeatsPerBar);

    /// <summary>Carries out <c>/clock/bpm</c>.</summary>
    public void SetBpm(Request request)
    {
        if (Clock.State.FollowsMidi)
        {
            request.Fail("the tempo follows MIDI clock; set clock.followsMidi = false first");
            return;
        }

        Set(Present with { BeatsPerSecond = request[0] / TempoSetting.SecondsInAMinute }, request.Origin);
    }

    /// <summary>Sets the tempo as soon as the scripts can follow, and the metre at the bar after that.</summary>
    public void Set(TempoSetting setting, in Origin origin)
    {
        var seconds = origin.IsImmediate ? time.Now : origin.Seconds;
        var beat = Clock.State.IsRunning ? Math.Max(Clock.FirstOpenBeat, Clock.BeatAt(seconds)) : 0;
        if (setting.BeatsPerSecond != Present.BeatsPerSecond && !Clock.State.FollowsMidi)
            Clock.Change(new ClockChange(beat) { Tempo = setting.BeatsPerSecond });

        if (setting.BeatsPerBar != Present.BeatsPerBar)
            Clock.Change(new ClockChange(Clock.State.BarFrom(beat)) { BeatsPerBar = setting.BeatsPerBar });
    }

    /// <summary>Sets the tempo and the metre from a bar line on.</summary>
    /// <param name="setting">They stay as they are if this is null.</param>
    /// <param name="bar">The beat of the bar line.</param>
    /// <param name="startsPhrase">
    /// Whether bars are counted afresh, so that a pattern with a long quant begins there.
    /// </param>
    public void SetAtBar(TempoSetting? setting, double bar, bool startsPhrase)
    {
        var isOwnTempo = !Clock.State.FollowsMidi;
        Clock.Change(new ClockChange(bar)
        {
            DownbeatSeconds = startsPhrase && isOwnTempo ? Clock.SecondsAt(bar) : null,
            Tempo = isOwnTempo ? setting?.BeatsPerSecond : null,
            BeatsPerBar = setting?.BeatsPerBar,
        });
    }

    /// <summary>A tempo that is followed changes with every tick, and is not the performer's to save.</summary>
    private void CopyToState(ClockChange change)
    {
        if (!Clock.State.FollowsMidi)
            state.SetTempo(Present);
    }
}
