using LiveScales.Engine.Lyrics;
using LiveScales.Engine.Models.Singer;
using LiveScales.Engine.Parameters;
using LiveScales.Engine.Parts;
using LiveScales.Engine.Threading;
using LiveScales.Theory.Phonetics;

namespace LiveScales.Engine.Voices;

/// <summary>
/// The chooser gives a singer's note its lyric, unless the note has one of its own: the next syllable of its part's
/// line, or else the name of its degree. It runs in the engine, so that keys from JACK take syllables too.
/// </summary>
[AudioThread]
internal sealed class LyricChooser
{
    /// <summary>Fingers put a chord down within this time, and even a quick run takes longer for each note.</summary>
    private const double ChordSeconds = 0.05;

    private readonly VoiceContext context;
    private readonly VoicePool pool;
    private readonly SingerModel singer;
    private readonly NoteSettings change;
    private readonly DegreeNames degreeNames = new();
    private readonly LyricProgress[] progressBySlot = new LyricProgress[PartSlots.Count];
    private int lastTableSlot;

    public LyricChooser(VoiceContext context, VoicePool pool)
    {
        this.context = context;
        this.pool = pool;
        singer = context.Renderer.Find<SingerModel>();
        change = new NoteSettings(context.Parameters);
        for (var slot = 0; slot < progressBySlot.Length; slot++)
            progressBySlot[slot] = new LyricProgress(context.Clock.FramesIn(ChordSeconds));
    }

    public LyricProgress ProgressOf(int part) => progressBySlot[part];

    /// <summary>Starts a part on a line. The notes that are held take it too, if it is the lyric of /set.</summary>
    public void StartLine(int part, LyricLine line)
    {
        progressBySlot[part].Start(line);
        if (!line.IsDefault)
            return;

        foreach (var voice in pool.Held)
        {
            if (voice.Part.Slot == part && CanChoose(voice))
                SingNext(voice);
        }
    }

    /// <summary>Puts the lyric into the settings of a note. One that is only expected takes no syllable.</summary>
    public void Choose(in NoteStart note)
    {
        var settings = note.Settings;
        if (note.OwnSettings.Has(SingerParameters.Lyric) || !IsForSinger(settings))
            return;

        var pitch = note.Part.Pitches.PitchOf(settings, source: default, note.Expression.Periods);
        settings[SingerParameters.Lyric] = TableSlotFor(note.Part, settings, pitch, note.ExpectedFrame);
    }

    /// <summary>Gives a voice that has moved legato to another note that note's syllable.</summary>
    public void FollowLegato(Voice voice)
    {
        var progress = progressBySlot[voice.Part.Slot];
        var hasNext = progress.HasSyllables ? !progress.IsDefault : NamesDegrees(voice.Settings);
        if (hasNext && CanChoose(voice))
            SingNext(voice);
    }

    private static bool NamesDegrees(NoteSettings settings) =>
        DegreeNames.AreSungIn((Language)settings[SingerParameters.Language]);

    private bool IsForSinger(NoteSettings settings) => context.ModelOf(settings).Model == singer;

    private bool CanChoose(Voice voice) =>
        !voice.Part.IsRetired && !voice.HasOwn(SingerParameters.Lyric) && IsForSinger(voice.Settings);

    private void SingNext(Voice voice)
    {
        change[SingerParameters.Lyric] = TableSlotFor(voice.Part, voice.Settings, voice.WrittenPitch, null);
        voice.Change(change, asOwn: false);
    }

    private int TableSlotFor(PlayingPart part, NoteSettings settings, double pitch, long? expectedFrame)
    {
        var progress = progressBySlot[part.Slot];
        var now = context.Clock.Now;
        if (progress.HasSyllables)
            return Define(expectedFrame is { } frame ? progress.Expect(frame, now) : progress.Take(now), settings);
        if (NamesDegrees(settings) && double.IsFinite(pitch))
            return Define(degreeNames.Of(pitch, part.Pitches.Map), settings);
        return LyricTable.None;
    }

    /// <summary>Puts sounds in a slot other than the note's present one, since only a change is sung.</summary>
    private int Define(in LyricSounds sounds, NoteSettings settings)
    {
        do
            lastTableSlot = LyricTable.EngineSlotAfter(lastTableSlot);
        while (lastTableSlot == settings[SingerParameters.Lyric]);

        singer.Lyrics.Define(lastTableSlot, sounds);
        return lastTableSlot;
    }
}
