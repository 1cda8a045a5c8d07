using LiveScales.Engine.Models;
using LiveScales.Engine.Parameters;
using LiveScales.Engine.Parts;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Voices;

/// <summary>The player starts, changes and releases notes for whoever asks.</summary>
[AudioThread]
internal sealed class NotePlayer(VoiceContext context, PartRack parts, VoicePool pool)
{
    private readonly NoteSettings startingSettings = new(context.Parameters);

    public EarlyReleases EarlyReleases { get; } = new();

    public LyricChooser Lyrics { get; } = new(context, pool);

    public ExpectedNotes Expected { get; } = new(context, pool);

    /// <summary>Starts a note that is on no key, unless its release has overtaken it or its part has gone.</summary>
    public void Play(NoteSettings own, long arrival)
    {
        var id = (long)own[CommonParameters.Id];
        var part = parts[(int)own[CommonParameters.Part]];
        if (part is null || (id != 0 && EarlyReleases.TryTake(id, part.Slot, arrival)))
            Drop(own);
        else
            Start(part, own, key: default, NoteExpression.None);
    }

    /// <summary>Prepares for a note on no key, which is expected at a frame.</summary>
    public void Expect(NoteSettings own, long frame)
    {
        if (parts[(int)own[CommonParameters.Part]] is { } part)
            Start(part, own, key: default, NoteExpression.None, frame);
    }

    /// <summary>Tells whoever waits for a note that it will never sound.</summary>
    public void Drop(NoteSettings own)
    {
        if (!own.Has(CommonParameters.Id))
            return;

        var ended = new NoteEvent(NoteEventKind.Ended, context.Clock.Now, Slot: -1, (long)own[CommonParameters.Id]);
        context.Listener?.Notice(ended);
    }

    /// <summary>Starts a note, or prepares for one if it is only expected at a later frame.</summary>
    public void Start(
        PlayingPart part, NoteSettings own, in KeyState key, in NoteExpression expression, long? expectedFrame = null)
    {
        var settings = startingSettings;
        settings.CopyFrom(part.Defaults);
        settings.Merge(own);
        settings[CommonParameters.Unison] = Math.Min(settings[CommonParameters.Unison], pool.Limit);

        var seconds = settings[CommonParameters.Dur];
        var awaitsRelease = key.IsOnKeyboard
            ? !own.Has(CommonParameters.Dur) || seconds == 0
            : seconds == 0 && settings[CommonParameters.Id] != 0;
        var note = new NoteStart
        {
            Part = part,
            Settings = settings,
            OwnSettings = own,
            HeldFrames = awaitsRelease ? NoteStart.UntilReleased : context.Clock.FramesIn(seconds),
            Key = key,
            Expression = expression,
            ExpectedFrame = expectedFrame,
        };
        Lyrics.Choose(note);
        if (expectedFrame is not null)
            Expected.Begin(note);
        else if (!Expected.TryContinue(note))
            pool.Start(note);
    }

    public void SetDefaults(int slot, NoteSettings changes)
    {
        if (parts[slot] is not { } part)
            return;

        part.Defaults.Merge(changes);
        foreach (var voice in pool.Sounding)
        {
            if (voice.Part == part)
                voice.Change(changes, asOwn: false);
        }

        part.ChordChanged |= MovesPitch(changes);
    }

    /// <inheritdoc cref="PartsMeant"/>
    public void SetNote(long id, PartSet named, NoteSettings changes)
    {
        var meant = PartsMeant(id, named);
        foreach (var voice in pool.Sounding)
        {
            if (voice.NoteId != id || !meant.Has(voice.Part.Slot))
                continue;

            voice.Change(changes, asOwn: true);
            if (voice.Phase == VoicePhase.Held && NamesAnotherNote(changes))
                Lyrics.FollowLegato(voice);
            voice.Part.ChordChanged |= MovesPitch(changes);
        }
    }

    /// <inheritdoc cref="PartsMeant"/>
    public void Release(long id, PartSet named, double? seconds, long arrival)
    {
        var meant = PartsMeant(id, named);
        var wasHeld = false;
        foreach (var voice in pool.Sounding)
        {
            if (voice.NoteId != id || !meant.Has(voice.Part.Slot))
                continue;

            wasHeld |= voice.Phase == VoicePhase.Held;
            pool.Release(voice, seconds);
        }

        if (!wasHeld)
            EarlyReleases.Remember(id, meant, arrival);
    }

    /// <summary>Holds a note again, in whatever part it is, if it is still in its release.</summary>
    public void Retrigger(long id)
    {
        foreach (var voice in pool.Sounding)
        {
            if (voice.NoteId == id)
                pool.Retrigger(voice);
        }
    }

    /// <summary>A whole key, degree or step is a note of a melody. Any other pitch may come from a slider.</summary>
    private static bool NamesAnotherNote(NoteSettings changes) =>
        GivesWhole(changes, CommonParameters.Key) || GivesWhole(changes, CommonParameters.Degree)
        || GivesWhole(changes, CommonParameters.TuningStep);

    private static bool GivesWhole(NoteSettings changes, NoteParameter parameter) =>
        changes.Has(parameter) && changes[parameter] == Math.Floor(changes[parameter]);

    private static bool MovesPitch(NoteSettings changes) =>
        changes.HasPitch || changes.Has(CommonParameters.Octave) || changes.Has(CommonParameters.Detune)
        || changes.Has(CommonParameters.DetuneHz);

    /// <remarks>
    /// A message that names no part means <c>main</c>, if that holds the id. Otherwise it finds the note in any part,
    /// since a pattern or sclang gives a note's part only when it begins.
    /// </remarks>
    private PartSet PartsMeant(long id, PartSet named)
    {
        if (!named.IsEmpty)
            return named;

        foreach (var voice in pool.Held)
        {
            if (voice.NoteId == id && voice.Part.Slot == PartSlots.Main)
                return PartSet.Main;
        }

        return PartSet.All;
    }
}
