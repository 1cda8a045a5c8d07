using LiveScales.Engine.Models.Formant;
using LiveScales.Engine.Parameters;
using LiveScales.Engine.Voices;
using LiveScales.Osc;
using LiveScales.Protocol.Requests;
using LiveScales.Protocol.State;
using LiveScales.Theory;
using LiveScales.Theory.Text;

namespace LiveScales.Live.ForeignClients;

/// <summary>
/// Reads note parameters from clients that were written for another server. Their patterns roam freely, so a number
/// out of range is clamped: a note at the edge is better than a hole in the music.
/// </summary>
internal static class ForeignControls
{
    private const string VowelLetters = "aeiou";
    private const string SungVoice = "formant";

    private static readonly string Instruments = string.Join(", ", VoiceModels.Names) + " or a vowel's name";

    public static double Clamp(NoteParameter parameter, double value) =>
        Math.Clamp(parameter.IsWhole ? Math.Round(value) : value, parameter.Min, parameter.Max);

    /// <summary>Reads the value of one parameter.</summary>
    /// <param name="request">Fails if a name is unknown.</param>
    /// <param name="parameter">What the value is for.</param>
    /// <param name="value">A number or a name.</param>
    /// <param name="state">Has the names of the vowels and envelopes.</param>
    /// <param name="vowelNow">A vowel that is given by its letter alone stays in this one's register.</param>
    /// <returns>The value, or NaN if it says nothing.</returns>
    public static double ReadControl(
        this Request request, NoteParameter parameter, OscValue value, InstrumentState state, double vowelNow = 0)
    {
        if (!value.IsText)
            return value.IsNumber ? Clamp(parameter, OscData.AsTyped(value)) : double.NaN;
        var text = request.Decode(value);
        if (NumberText.TryParse(text, out var number))
            return Clamp(parameter, number);
        if (parameter.Choices == ChoiceKind.Vowels && text.Length is 1 or 2 && state.Vowels.SlotOf(text) < 0)
            return VowelOfLetter(text[0], vowelNow);

        if (parameter.Choices == ChoiceKind.None)
        {
            request.Fail($"{parameter.Name} must be a number, not {text:quoted}");
            return double.NaN;
        }
        var index = request.ChooseValue(parameter, text, state);
        return index >= 0 ? index : double.NaN;
    }

    /// <summary>Reads an instrument, which is one of our voices or a vowel for the formant voice to sing.</summary>
    public static bool ReadInstrument(this Request request, ReadOnlySpan<char> name, InstrumentState state)
    {
        var voice = NameList.IndexOf(VoiceModels.Names, name switch
        {
            "default" => SungVoice,
            "sawtooth" or "supersaw" => "saw",
            _ => name,
        });
        if (voice < 0)
        {
            var vowel = state.Vowels.SlotOf(name);
            if (vowel < 0)
            {
                return request.Fail(
                    $"unknown instrument {name:quoted}; LiveScales runs no SynthDefs, and plays {Instruments}");
            }
            voice = NameList.IndexOf(VoiceModels.Names, SungVoice);
            request.Note[FormantParameters.Vowel] = vowel;
        }
        request.Note[CommonParameters.Voice] = voice;
        return true;
    }

    /// <summary>Tidal takes any letter but the five to mean no vowel at all.</summary>
    private static double VowelOfLetter(char letter, double vowelNow)
    {
        var register = vowelNow < VowelTable.Presets ? (int)vowelNow / VowelLetters.Length : 0;
        var place = VowelLetters.IndexOf(char.ToLowerInvariant(letter), StringComparison.Ordinal);
        return place < 0 ? double.NaN : register * VowelLetters.Length + place;
    }
}
