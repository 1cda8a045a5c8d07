using LiveScales.Engine.Models.Formant;
using LiveScales.Engine.Parameters;
using LiveScales.Engine.Voices;
using LiveScales.Theory;
using LiveScales.Theory.Formants;
using LiveScales.Theory.Text;

namespace LiveScales.Host.Control;

/// <summary>The names that note parameters can take as values. A name's index is its slot in the engine.</summary>
internal sealed class NamedThings
{
    public Slots Vowels { get; } = new("vowel", FormantTable.VowelNames, VowelTable.CustomSlots);

    public Slots Envelopes { get; } = new("envelope", ["none"], Envelope.Slots);

    /// <summary>Empty for a parameter that takes only numbers.</summary>
    public ReadOnlySpan<string> ChoicesFor(NoteParameter parameter) => parameter.Choices switch
    {
        ChoiceKind.Voices => VoiceModels.Names,
        ChoiceKind.Vowels => Vowels.Names,
        ChoiceKind.Envelopes => Envelopes.Names,
        _ => default,
    };

    /// <summary>Some built-in names, and room for the user's own.</summary>
    internal sealed class Slots(string kind, string[] builtIn, int room)
    {
        private const int LongestName = 64;

        private readonly string[] names = [.. builtIn, .. new string[room]];
        private int count = builtIn.Length;

        public ReadOnlySpan<string> Names => names.AsSpan(0, count);

        /// <returns>The slot that the name has or is now given, or -1 having failed the request.</returns>
        public int Claim(ReadOnlySpan<char> name, Request request)
        {
            var slot = NameList.IndexOf(Names, name);
            if (slot >= builtIn.Length)
                return slot;
            if (slot >= 0)
                request.Fail($"{name:quoted} is built in; give the {kind} another name");
            else if (name.Length is 0 or > LongestName || NumberText.TryParse(name, out _))
                request.Fail($"a name has 1 to {LongestName} characters and is not a number, unlike {name:quoted}");
            else if (count == names.Length)
                request.Fail($"there is room for {room} {kind}s of your own; reuse a name");
            else
                names[slot = count++] = name.ToString();
            return request.HasFailed ? -1 : slot;
        }
    }
}
