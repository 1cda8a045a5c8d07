using LiveScales.Engine.Models;
using LiveScales.Engine.Parameters;
using LiveScales.Engine.Parts;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Voices;

/// <summary>
/// The pool owns the voices. At the limit a new note takes the place of the one longest in release, or else of the
/// oldest held one. The stolen voice fades in a spare slot, so the new note is neither late nor preceded by a click.
/// </summary>
[AudioThread]
internal sealed class VoicePool
{
    private readonly VoiceContext context;

    /// <summary>The voices that sound come first, and the free ones after them.</summary>
    private readonly Voice[] voices;

    private readonly ChoirPool choirs;
    private readonly LinkedList<Voice> releasing = new();
    private readonly LinkedList<Voice> fading = new();

    public VoicePool(VoiceContext context, PartRack parts, int limit)
    {
        this.context = context;
        Limit = limit;
        voices = new Voice[SlotsFor(limit)];
        for (var slot = 0; slot < voices.Length; slot++)
            voices[slot] = new Voice(context, parts.Main, slot);
        choirs = new ChoirPool(context, voices.Length);
    }

    /// <summary>This many voices can be held or releasing before one is stolen.</summary>
    public int Limit { get; }

    /// <summary>This many voices are sounding, the fading ones included.</summary>
    public int Count { get; private set; }

    /// <summary>These voices are making sound. They are in no order.</summary>
    public ReadOnlySpan<Voice> Sounding => new(voices, 0, Count);

    /// <summary>These voices have not yet been released. The oldest is first.</summary>
    public LinkedList<Voice> Held { get; } = new();

    /// <summary>These voices have begun ahead of their notes. They do not count toward the limit.</summary>
    public LinkedList<Voice> Early { get; } = new();

    /// <summary>Says whether a voice has begun, been released or ended since this was last cleared.</summary>
    public bool HasChanged { get; set; }

    public long StolenCount { get; private set; }

    /// <summary>Gives the number of voices, with the spare ones, that a pool with some limit has.</summary>
    public static int SlotsFor(int limit) => 2 * limit + 64;

    /// <summary>Starts a voice for each member of a note's unison, and for each channel that its model needs.</summary>
    public void Start(in NoteStart note)
    {
        var settings = note.Settings;
        if (settings[CommonParameters.Cut] > 0 && note.ExpectedFrame is null)
            FadeCutGroup(note.Part.Slot, settings[CommonParameters.Cut]);
        var members = (int)settings[CommonParameters.Unison];
        var channels = context.ModelOf(settings).Model.ChannelsOf(settings);
        var seed = note.Part.NextSeed;
        note.Part.NextSeed++;
        var spread = settings[CommonParameters.Spread];
        var isChoir = UnisonMember.IsChoir(members, spread);
        Span<int> phaseOffsets = stackalloc int[members];
        if (isChoir)
            UnisonMember.DrawPhaseOffsets(phaseOffsets, seed);
        Choir? choir = null;
        for (var index = 0; index < members; index++)
        {
            var member = UnisonMember.Of(index, members, spread, seed) with { PhaseOffset = phaseOffsets[index] };
            for (var channel = 0; channel < channels; channel++)
            {
                var voice = StartVoice(note, channels == 1 ? member : member.OnChannel(channel), seed);
                if (!isChoir)
                    continue;
                choir ??= choirs.Start(members);
                choir.Add(voice);
            }
        }
    }

    /// <summary>Says whether so many voices could begin early without taking the place of any other.</summary>
    public bool HasRoomForEarly(int count) => Early.Count + Held.Count + releasing.Count + count <= Limit;

    /// <summary>Makes a voice that has begun early into its note.</summary>
    public void Continue(Voice early, in NoteStart note)
    {
        if (note.Settings[CommonParameters.Cut] > 0 && early.UnisonMember.Leads)
            FadeCutGroup(note.Part.Slot, note.Settings[CommonParameters.Cut]);
        StealIfFull();
        early.Continue(note);
        MoveToListOfPhase(early);
    }

    /// <summary>Releases a voice, in so many seconds or else by its own release.</summary>
    public void Release(Voice voice, double? seconds = null)
    {
        voice.Release(seconds);
        MoveToListOfPhase(voice);
    }

    /// <inheritdoc cref="Voice.Retrigger"/>
    public void Retrigger(Voice voice)
    {
        voice.Retrigger();
        MoveToListOfPhase(voice);
    }

    public void Fade(Voice voice)
    {
        voice.Fade();
        MoveToListOfPhase(voice);
    }

    /// <summary>Announces the held notes that have just begun, in the order in which they were played.</summary>
    public void AnnounceNewNotes()
    {
        LinkedListNode<Voice>? first = null;
        for (var node = Held.Last; node is not null && !node.Value.Reports.IsAnnounced; node = node.Previous)
            first = node;
        for (var node = first; node is not null; node = node.Next)
            node.Value.Reports.Announce();
    }

    /// <summary>Updates each choir and each voice that is due, and frees the voices that have died away.</summary>
    public void Update()
    {
        choirs.LevelIfDue();
        var clock = context.Clock;
        var now = clock.Now;
        if (clock.NextUpdate > now)
            return;
        var next = long.MaxValue;
        for (var index = Count - 1; index >= 0; index--)
        {
            var voice = voices[index];
            if (voice.UpdateAt <= now)
            {
                voice.Update();
                if (voice.Phase == VoicePhase.Over)
                {
                    Remove(voice);
                    continue;
                }
                MoveToListOfPhase(voice);
            }
            next = Math.Min(next, voice.UpdateAt);
        }
        clock.NextUpdate = next;
    }

    /// <summary>Fades so many of the quietest voices, to lighten the load.</summary>
    public void FadeQuietest(int count)
    {
        // Bisecting on loudness takes a few passes, where picking them one by one would take thousands.
        var tooQuiet = 1e-9f;
        var loudEnough = 1e4f;
        for (var pass = 0; pass < 12; pass++)
        {
            var middle = MathF.Sqrt(tooQuiet * loudEnough);
            if (CountUpTo(middle) < count)
                tooQuiet = middle;
            else
                loudEnough = middle;
        }
        var faded = FadeUpTo(tooQuiet, count);
        FadeUpTo(loudEnough, count - faded);
    }

    /// <summary>Drops at once each voice whose numbers are no longer finite, so that it cannot spoil the mix.</summary>
    public void RemoveBroken()
    {
        for (var index = Count - 1; index >= 0; index--)
        {
            if (!voices[index].IsFinite)
                Remove(voices[index]);
        }
    }

    private static bool CanFadeUpTo(Voice voice, float loudness) =>
        voice.Phase < VoicePhase.Fading && voice.Lane.Loudness <= loudness;

    private int CountUpTo(float loudness)
    {
        var count = 0;
        foreach (var voice in Sounding)
        {
            if (CanFadeUpTo(voice, loudness))
                count++;
        }
        return count;
    }

    /// <returns>How many voices were faded.</returns>
    private int FadeUpTo(float loudness, int most)
    {
        var faded = 0;
        foreach (var voice in Sounding)
        {
            if (faded < most && CanFadeUpTo(voice, loudness))
            {
                Fade(voice);
                faded++;
            }
        }
        return faded;
    }

    private void FadeCutGroup(int slot, double group)
    {
        foreach (var voice in Sounding)
        {
            var isInGroup = voice.Settings[CommonParameters.Cut] == group && voice.Part.Slot == slot;
            if (isInGroup && voice.Phase != VoicePhase.Early)
                Fade(voice);
        }
    }

    private Voice StartVoice(in NoteStart note, in UnisonMember member, long seed)
    {
        StealIfFull();
        // Only a flood of notes uses up the spare slots. The fade that began first is the nearest to silence.
        if (Count == voices.Length)
            Remove(fading.First!.Value);

        var voice = voices[Count];
        voice.SoundingIndex = Count;
        Count++;
        voice.Start(note, member, seed);
        MoveToListOfPhase(voice);
        return voice;
    }

    private void StealIfFull()
    {
        if (Held.Count + releasing.Count < Limit)
            return;

        var voice = (releasing.First ?? Held.First)!.Value;
        StolenCount++;
        if (voice.IsUnheard)
            Remove(voice);
        else
            Fade(voice);
    }

    private void MoveToListOfPhase(Voice voice)
    {
        var list = voice.Phase switch
        {
            VoicePhase.Early => Early,
            VoicePhase.Held => Held,
            VoicePhase.Releasing => releasing,
            _ => fading,
        };
        var node = voice.ListNode;
        if (node.List == list)
            return;
        if (list == Held || node.List == Held)
            voice.Part.ChordChanged = true;
        HasChanged = true;
        node.List?.Remove(node);
        list.AddLast(node);
    }

    private void Remove(Voice voice)
    {
        var node = voice.ListNode;
        if (node.List == Held)
        {
            voice.Part.ChordChanged = true;
            voice.Reports.Notify(NoteEventKind.Released);
        }
        voice.Reports.Notify(NoteEventKind.Ended);
        node.List!.Remove(node);
        HasChanged = true;
        choirs.Remove(voice);
        voice.Stop();

        Count--;
        var last = voices[Count];
        last.SoundingIndex = voice.SoundingIndex;
        voices[last.SoundingIndex] = last;
        voices[Count] = voice;
    }
}
