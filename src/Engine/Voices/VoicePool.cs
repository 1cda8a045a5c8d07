using LiveScales.Engine.Dsp;
using LiveScales.Engine.Models.Loop;
using LiveScales.Engine.Parameters;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Voices;

/// <summary>
/// Owns the voices. At the limit a new note takes the place of the one longest in release, or else of the oldest
/// held one. The stolen voice fades in a spare lane, so the new note is neither late nor preceded by a click.
/// </summary>
[AudioThread]
internal sealed class VoicePool : ILoopSource
{
    private readonly Stage stage;
    private readonly int limit;
    private readonly Voice[] byLane;
    private readonly LinkedList<Voice> held = new();
    private readonly LinkedList<Voice> releasing = new();
    private readonly LinkedList<Voice> fading = new();
    private long notesStarted;

    public VoicePool(Stage stage, int limit)
    {
        this.stage = stage;
        this.limit = limit;
        byLane = [.. Enumerable.Range(0, CapacityFor(limit)).Select(slot => new Voice(stage, slot))];
    }

    /// <summary>Every voice that is making sound, in no order.</summary>
    public ReadOnlySpan<Voice> Sounding => byLane.AsSpan(0, stage.Lanes.Count);

    /// <summary>The voices not yet released, oldest first.</summary>
    public LinkedList<Voice> Held => held;

    /// <summary>Whether a note has begun or been released since this was last cleared.</summary>
    public bool ChordChanged { get; set; }

    public long Stolen { get; private set; }

    public static int CapacityFor(int limit) => 2 * limit + 64;

    public void Start(in Note note)
    {
        if (note.Settings[CommonParameters.Cut] is > 0 and var cut)
        {
            foreach (var voice in Sounding)
            {
                if (voice.Settings[CommonParameters.Cut] == cut)
                    Fade(voice);
            }
        }
        var singers = (int)note.Settings[CommonParameters.Unison];
        var isLoop = (VoiceKind)note.Settings[CommonParameters.Voice] == VoiceKind.Loop;
        var channels = isLoop ? stage.Buffers[(int)note.Settings[LoopParameters.Buffer]]?.Channels ?? 1 : 1;
        var seed = notesStarted++;
        for (var index = 0; index < singers * channels; index++)
        {
            MakeRoom();
            var lane = stage.Lanes.Add();
            var voice = byLane[lane];
            voice.LaneIndex = lane;
            var singer = UnisonMember.Of(index / channels, singers, note.Settings[CommonParameters.Spread], seed);
            voice.Start(note, channels == 1 ? singer : singer.OnChannel(index % channels), seed);
            File(voice);
        }
    }

    public void Release(Voice voice, double? seconds = null)
    {
        voice.Release(seconds);
        File(voice);
    }

    public void Fade(Voice voice)
    {
        voice.Fade();
        File(voice);
    }

    /// <summary>Lets each voice that is due plan its next piece, and frees those that have died away.</summary>
    public void Tend()
    {
        if (stage.NextWake > stage.Now)
            return;
        var next = long.MaxValue;
        for (var lane = stage.Lanes.Count - 1; lane >= 0; lane--)
        {
            var voice = byLane[lane];
            if (voice.WakeAt <= stage.Now)
            {
                voice.Tend();
                if (voice.Phase == VoicePhase.Over)
                {
                    Remove(voice);
                    continue;
                }
                File(voice);
            }
            next = Math.Min(next, voice.WakeAt);
        }
        stage.NextWake = next;
    }

    /// <summary>Fades the quietest voices, to lighten the load.</summary>
    public void Shed(int count)
    {
        // Bisecting on loudness takes a few passes, where picking them one by one would take thousands.
        float quiet = 1e-9f;
        float loud = 1e4f;
        for (var pass = 0; pass < 12; pass++)
        {
            var middle = MathF.Sqrt(quiet * loud);
            var under = 0;
            foreach (var voice in Sounding)
                under += voice.Phase < VoicePhase.Fading && voice.Loudness <= middle ? 1 : 0;
            (quiet, loud) = under < count ? (middle, loud) : (quiet, middle);
        }
        FadeUpTo(loud, count - FadeUpTo(quiet, count));
    }

    /// <summary>
    /// Drops at once each voice whose numbers are no longer finite, so that it cannot poison the mix.
    /// </summary>
    public void RemoveBroken()
    {
        for (var lane = stage.Lanes.Count - 1; lane >= 0; lane--)
        {
            if (!stage.Lanes[lane].IsFinite)
                Remove(byLane[lane]);
        }
    }

    void ILoopSource.PlayLoop(int lane, Span<float> samples, int stride) => byLane[lane].PlayLoop(samples, stride);

    private int FadeUpTo(float loudness, int most)
    {
        var faded = 0;
        foreach (var voice in Sounding)
        {
            if (faded < most && voice.Phase < VoicePhase.Fading && voice.Loudness <= loudness)
            {
                Fade(voice);
                faded++;
            }
        }
        return faded;
    }

    private void MakeRoom()
    {
        if (held.Count + releasing.Count >= limit)
        {
            var victim = (releasing.First ?? held.First)!.Value;
            Stolen++;
            if (victim.IsUnheard)
                Remove(victim);
            else
                Fade(victim);
        }
        // Only a flood of notes gets here. The fade that began first is the nearest to silence.
        if (stage.Lanes.Count == byLane.Length)
            Remove(fading.First!.Value);
    }

    /// <summary>Puts a voice on the list for its phase.</summary>
    private void File(Voice voice)
    {
        var list = voice.Phase switch { VoicePhase.Held => held, VoicePhase.Releasing => releasing, _ => fading };
        if (voice.Node.List == list)
            return;
        ChordChanged |= list == held || voice.Node.List == held;
        voice.Node.List?.Remove(voice.Node);
        list.AddLast(voice.Node);
    }

    private void Remove(Voice voice)
    {
        if (voice.Node.List == held)
        {
            ChordChanged = true;
            voice.Tell(NoteEventKind.Released);
        }
        voice.Tell(NoteEventKind.Ended);
        voice.Node.List!.Remove(voice.Node);
        var lane = voice.LaneIndex;
        var last = stage.Lanes.Count - 1;
        stage.Lanes.Remove(lane);
        byLane[lane] = byLane[last];
        byLane[last] = voice;
        byLane[lane].LaneIndex = lane;
    }
}
