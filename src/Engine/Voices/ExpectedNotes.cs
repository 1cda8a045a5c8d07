using LiveScales.Engine.Dsp;
using LiveScales.Engine.Models;
using LiveScales.Engine.Parameters;
using LiveScales.Engine.Parts;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Voices;

/// <summary>
/// This starts voices ahead of notes that are expected, so that a word's vowel can land on its beat. Such a voice is no
/// note yet: it is in no chord, on no key, and tells no listener. The note takes it over when it comes. If the note
/// has changed meanwhile, or never comes, the voice fades.
/// </summary>
[AudioThread]
internal sealed class ExpectedNotes(VoiceContext context, VoicePool pool)
{
    /// <summary>A note that is released this soon after the next begins is still part of the same line.</summary>
    private const double OverlapSeconds = 0.05;

    /// <summary>A note's early start takes at most this share of the note before it.</summary>
    private const double MostOfNoteBefore = 0.45;

    public void Begin(NoteStart note)
    {
        var model = context.ModelOf(note.Settings).Model;
        var isHeard = (MidiRouting)note.Settings[CommonParameters.MidiOut] != MidiRouting.MidiOnly;
        var members = (int)note.Settings[CommonParameters.Unison];
        if (!isHeard || model.LeadSecondsOf(note.Settings) is not { } leadSeconds || !pool.HasRoomForEarly(members))
            return;

        var frame = note.ExpectedFrame.GetValueOrDefault();
        note.LeadFrames = Math.Min(context.Clock.FramesIn(leadSeconds), frame - context.Clock.Now);
        foreach (var voice in pool.Sounding)
        {
            if (ComesJustBefore(voice, note, model))
                note.LeadFrames = Math.Min(note.LeadFrames, (long)(MostOfNoteBefore * (frame - voice.NoteFrame)));
        }

        var lastBefore = pool.Early.Last;
        pool.Start(note);
        var leader = (lastBefore is null ? pool.Early.First : lastBefore.Next)!.Value;
        foreach (var voice in pool.Sounding)
        {
            if (ComesJustBefore(voice, note, model))
                model.MakeWayFor(voice, leader);
        }
    }

    /// <summary>Gives a note the voices that have begun early for it.</summary>
    /// <returns>False if there are none.</returns>
    public bool TryContinue(in NoteStart note)
    {
        var node = pool.Early.First;
        while (node is not null && !(node.Value.UnisonMember.Leads && HasBegun(node.Value, note)))
            node = node.Next;
        if (node is null)
            return false;

        // The singers of one note stand together in the list, behind their leader.
        do
        {
            var voice = node.Value;
            node = node.Next;
            pool.Continue(voice, note);
        }
        while (node is not null && !node.Value.UnisonMember.Leads && HasBegun(node.Value, note));
        return true;
    }

    /// <summary>Notes that the notes with an id will be released at a frame.</summary>
    public void ExpectRelease(long id, long frame)
    {
        foreach (var voice in pool.Sounding)
        {
            if (voice.Settings[CommonParameters.Id] == id)
                ExpectRelease(voice, frame);
        }
    }

    /// <summary>Notes that the notes on a key will be released at a frame.</summary>
    public void ExpectLift(KeyAddress key, long frame)
    {
        foreach (var voice in pool.Sounding)
        {
            if (voice.Key.IsDown && voice.Key.Address.IsSameKeyAs(key))
                ExpectRelease(voice, frame);
        }
    }

    private static bool HasSame(NoteParameter parameter, Voice voice, in NoteStart note) =>
        voice.Settings.Has(parameter) == note.Settings.Has(parameter)
        && voice.Settings[parameter] == note.Settings[parameter];

    private void ExpectRelease(Voice ending, long frame)
    {
        if (ending.NoteFrame >= frame || ending.ExpectedReleaseFrame <= frame)
            return;

        // In legato playing the next note is previewed first.
        ending.ExpectedReleaseFrame = frame;
        foreach (var next in pool.Early)
        {
            if (next.UnisonMember.Leads && ComesJustBefore(ending, next.Part, next.NoteFrame, next.Model))
            {
                ending.Model.MakeWayFor(ending, next);
                return;
            }
        }
    }

    private bool HasBegun(Voice early, in NoteStart note)
    {
        if (early.Part != note.Part || early.NoteFrame > context.Clock.Now + Tick.Frames)
            return false;

        foreach (var source in context.Parameters.PitchSources)
        {
            if (!HasSame(source, early, note))
                return false;
        }
        return HasSame(CommonParameters.Voice, early, note) && HasSame(CommonParameters.Unison, early, note)
            && early.Model.HasBegun(early, note.Settings);
    }

    private bool ComesJustBefore(Voice voice, in NoteStart note, VoiceModel model) =>
        ComesJustBefore(voice, note.Part, note.ExpectedFrame.GetValueOrDefault(), model);

    /// <summary>Says whether a voice sings an earlier note of the line in which another is due at a frame.</summary>
    private bool ComesJustBefore(Voice voice, PlayingPart part, long frame, VoiceModel model)
    {
        var overlap = context.Clock.FramesIn(OverlapSeconds);
        return voice.Part == part && voice.Model == model && voice.Phase <= VoicePhase.Held
            && voice.NoteFrame < frame - overlap && voice.ExpectedReleaseFrame <= frame + overlap;
    }
}
