using LiveScales.Engine.Lyrics;
using LiveScales.Protocol.Serialization;
using LiveScales.Theory.Phonetics;

namespace LiveScales.Protocol.Lyrics;

/// <summary>Lets syllables cross the pipe without their empty room, since each copy of the state has them.</summary>
internal static class LyricLineSerialization
{
    public static void Syllables(this ref FieldSerializer fields, LyricLine line)
    {
        var count = line.Count;
        fields.Value(ref count);
        line.Resize(count);

        Span<Phoneme> phonemes = stackalloc Phoneme[Pronunciation.MostPhonemes];
        for (var index = 0; index < count; index++)
        {
            for (var language = (Language)0; (int)language < LyricSounds.Languages; language++)
            {
                var length = (byte)line[index][language].CopyTo(phonemes);
                fields.Value(ref length);
                fields.Values(phonemes[..length]);
                if (fields.IsReading)
                    line[index][language] = new Pronunciation(phonemes[..length]);
            }
        }
    }
}
