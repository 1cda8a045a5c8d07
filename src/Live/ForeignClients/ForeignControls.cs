using LiveScales.Engine.Models.Formant;
using LiveScales.Engine.Parameters;
using LiveScales.Engine.Parts;
using LiveScales.Engine.Voices;
using LiveScales.Osc;
using LiveScales.Protocol.Requests;
using LiveScales.Protocol.State;
using LiveScales.Theory.Text;
using LiveScales.Theory.Tunings;

namespace LiveScales.Live.ForeignClients;

/// <summary>
/// Reads note parameters from clients that were written for another server. Their patterns roam freely, so a number
/// out of range is clamped: a note at the edge is better than a hole in the music.
/// </summary>
internal static class ForeignControls
{
    /// <summary>The instrument that sclang plays unless it is told another.</summary>
    public const string DefaultInstrument = "default";

    private const string VowelLetters = "aeiou";
    private const string SungVoice = "formant";

    /// <summary>
    /// These names always mean voices. Any other yields to a vowel or a part, so that a new voice does not take over
    /// the patterns of a user whose part is called <c>pulse</c>.
    /// </summary>
    private static readonly string[] ReservedInstruments =
        [DefaultInstrument, SungVoice, "sine", "saw", "loop", "sawtooth", "supersaw"];

    private static readonly string Instruments = string.Join(", ", VoiceModels.Names) + " or a vowel's or part's name";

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
        if (parameter.IsText && (value.IsText || value.IsNumber))
            return request.ReadLyric(value);
        if (!value.IsText)
            return value.IsNumber ? Clamp(parameter, OscData.AsTyped(value)) : double.NaN;
        var text = request.Decode(value);
        if (PitchReader.Read(text, NumberReader.PitchUnitOf(parameter)) is { Fault: null } number)
            return Clamp(parameter, number.Value);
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

    /// <summary>Gives the note the part that a value names, if there is a value.</summary>
    public static void ReadPart(this Request request, OscValue value, InstrumentState state)
    {
        var slot = request.ReadControl(CommonParameters.Part, value, state);
        if (!double.IsNaN(slot))
            request.Note[CommonParameters.Part] = slot;
    }

    /// <summary>Gives the vowel in whose register a letter is sung. A part other than main lends its own.</summary>
    public static double VowelOf(NoteSettings note, InstrumentState state)
    {
        var part = state.Parts[(int)note[CommonParameters.Part]];
        if (note.Has(FormantParameters.Vowel) || part is null || part.IsMain)
            return note[FormantParameters.Vowel];

        return part.NoteDefaults[FormantParameters.Vowel];
    }

    /// <summary>
    /// Reads an instrument: one of our voices, a vowel for the formant voice to sing, or a part with its own voice.
    /// These clients always name one, so the default instrument leaves a part other than main its voice too.
    /// </summary>
    public static bool ReadInstrument(this Request request, ReadOnlySpan<char> name, InstrumentState state)
    {
        if (name is DefaultInstrument && request.Note[CommonParameters.Part] != PartSlots.Main)
            return true;

        var isReserved = NameList.IndexOf(ReservedInstruments, name) >= 0;
        if (!isReserved && request.TryReadVowelOrPart(name, state))
            return true;

        var voice = NameList.IndexOf(VoiceModels.Names, VoiceNameOf(name));
        if (voice < 0)
        {
            return request.Fail(
                $"unknown instrument {name:quoted}; LiveScales runs no SynthDefs, and plays {Instruments}");
        }

        request.Note[CommonParameters.Voice] = voice;
        return true;
    }

    private static bool TryReadVowelOrPart(this Request request, ReadOnlySpan<char> name, InstrumentState state)
    {
        var vowel = state.Vowels.SlotOf(name);
        if (vowel >= 0)
        {
            request.Note[CommonParameters.Voice] = VoiceModels.NumberOf(SungVoice);
            request.Note[FormantParameters.Vowel] = vowel;
            return true;
        }

        if (state.Parts.Find(name) is not { } part)
            return false;
        request.Note[CommonParameters.Part] = part.Slot;
        return true;
    }

    /// <summary>Translates the names that sclang, SuperDirt and Strudel have for our voices.</summary>
    private static ReadOnlySpan<char> VoiceNameOf(ReadOnlySpan<char> instrument) => instrument switch
    {
        DefaultInstrument => SungVoice,
        "sin" => "sine",
        "sawtooth" or "supersaw" => "saw",
        "tri" => "triangle",
        "square" or "sqr" or "supersquare" or "superpwm" => "pulse",
        _ => instrument,
    };

    /// <summary>Tidal takes any letter but the five to mean no vowel at all.</summary>
    private static double VowelOfLetter(char letter, double vowelNow)
    {
        var register = vowelNow < VowelTable.Presets ? (int)vowelNow / VowelLetters.Length : 0;
        var place = VowelLetters.IndexOf(char.ToLowerInvariant(letter), StringComparison.Ordinal);
        return place < 0 ? double.NaN : register * VowelLetters.Length + place;
    }
}
