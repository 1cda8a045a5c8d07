using LiveScales.Engine.Models.Formant;
using LiveScales.Engine.Parameters;
using LiveScales.Engine.Voices;
using LiveScales.Host.Control;
using LiveScales.Osc;
using LiveScales.Theory.Text;

namespace LiveScales.Host.Clients;

/// <summary>
/// Reads note parameters from clients that were written for another server. Their patterns roam freely, so a number
/// out of range is clamped: a note at the edge is better than a hole in the music.
/// </summary>
internal static class ForeignControls
{
    private const string VowelLetters = "aeiou";

    private static readonly string Instruments = string.Join(", ", VoiceModels.Names) + " or a vowel's name";

    public static double Clamp(NoteParameter parameter, double value)
    {
        return Math.Clamp(parameter.IsWhole ? Math.Round(value) : value, parameter.Min, parameter.Max);
    }

    /// <param name="request">Fails if a name is unknown.</param>
    /// <param name="parameter">What the value is for.</param>
    /// <param name="value">A number or a name.</param>
    /// <param name="names">The vowels and envelopes.</param>
    /// <param name="vowelNow">A vowel given by its letter alone stays in this one's register.</param>
    /// <returns>NaN if it says nothing.</returns>
    public static double ReadControl(
        this Request request, NoteParameter parameter, OscValue value, NamedThings names, double vowelNow = 0)
    {
        if (!value.IsText)
            return value.IsNumber ? Clamp(parameter, OscData.AsTyped(value)) : double.NaN;
        var text = request.Decode(value);
        if (Theory.NumberText.TryParse(text, out var number))
            return Clamp(parameter, number);

        if (parameter == FormantParameters.Vowel && text.Length is 1 or 2 && NameList.IndexOf(names.Vowels.Names, text) < 0)
        {
            // Tidal takes any other letter to mean no vowel at all.
            var register = vowelNow < VowelTable.Presets ? (int)vowelNow / VowelLetters.Length : 0;
            var letter = VowelLetters.IndexOf(char.ToLowerInvariant(text[0]), StringComparison.Ordinal);
            return letter < 0 ? double.NaN : register * VowelLetters.Length + letter;
        }
        var name = parameter.Name;
        var choices = names.ChoicesFor(parameter);
        if (choices.IsEmpty)
            request.Fail($"{name} must be a number, not {text:quoted}");
        return !choices.IsEmpty && request.Choose(name, text, choices) is >= 0 and var index ? index : double.NaN;
    }

    /// <summary>An instrument is one of our voices, or the name of a vowel for the formant voice to sing.</summary>
    public static bool ReadInstrument(this Request request, ReadOnlySpan<char> name, NamedThings names)
    {
        var voice = name switch
        {
            "default" => VoiceModels.NumberOf("formant"),
            "sawtooth" or "supersaw" => VoiceModels.NumberOf("saw"),
            _ => NameList.IndexOf(VoiceModels.Names, name),
        };
        if (voice < 0 && NameList.IndexOf(names.Vowels.Names, name) is >= 0 and var vowel)
        {
            voice = VoiceModels.NumberOf("formant");
            request.Note[FormantParameters.Vowel] = vowel;
        }
        if (voice < 0)
            return request.Fail(
                $"unknown instrument {name:quoted}; LiveScales runs no SynthDefs, and plays {Instruments}");
        request.Note[CommonParameters.Voice] = voice;
        return true;
    }
}
