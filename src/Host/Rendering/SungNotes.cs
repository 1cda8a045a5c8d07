using LiveScales.Engine.Models.Formant;
using LiveScales.Engine.Models.Singer;
using LiveScales.Engine.Parameters;
using LiveScales.Engine.Voices;
using LiveScales.Live.Lyrics;
using LiveScales.Midi;
using LiveScales.Protocol.Lyrics;
using LiveScales.Theory.Formants;
using LiveScales.Theory.Lyrics;
using LiveScales.Worker.Lyrics;

namespace LiveScales.Host.Rendering;

/// <summary>These are the notes of a MIDI file that have words. Each melody gets a singer of its own range.</summary>
internal sealed class SungNotes
{
    private readonly Dictionary<int, (LyricAnswer Lyric, int Vowel)> byChord = [];

    public SungNotes(MidiSong song)
    {
        var answers = new Dictionary<string, LyricAnswer>();
        var sung = song.Messages.Where(message => message.Lyric is not null);
        foreach (var melody in sung.GroupBy(message => (message.Track, message.Port, Status: message.Bytes[0])))
        {
            var vowel = VowelFor(melody.Average(message => message.Bytes[1]));
            var chords = melody.DistinctBy(message => message.Chord).ToList();
            foreach (var (chord, lyric) in chords.Zip(WordContext.AddTo(chords.Select(each => each.Lyric!))))
            {
                var text = lyric[..Math.Min(lyric.Length, LyricText.Longest)];
                if (!answers.ContainsKey(text))
                    answers[text] = LyricAnswerer.Pronounce(text, isLine: false);
                byChord[chord.Chord] = (answers[text], vowel);
            }
        }

        Warnings = [.. answers.Values.Select(answer => $"{answer.Warning.Text}").Except([""])];
    }

    public List<string> Warnings { get; }

    /// <summary>Gives the settings of a note that is sung, having put its lyric in the cache, or else null.</summary>
    public NoteSettings? SettingsOf(TimedMidi message, LyricCache cache)
    {
        if (message.Lyric is null)
            return null;

        var (lyric, vowel) = byChord[message.Chord];
        cache.Keep(lyric);
        var settings = NoteParameters.NewSettings();
        settings[CommonParameters.Voice] = VoiceModels.NumberOf("singer");
        settings[FormantParameters.Vowel] = vowel;
        settings[SingerParameters.Lyric] = lyric.Key;
        return settings;
    }

    private static int VowelFor(double meanKey) => FormantTable.VowelNames.IndexOf(meanKey switch
    {
        < 54 => "bassA",
        < 61 => "tenorA",
        < 67 => "altoA",
        _ => "sopranoA",
    });
}
