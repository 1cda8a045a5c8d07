using LiveScales.Theory.Tunings;

namespace LiveScales.Protocol.Requests;

/// <summary>One argument of a control address: what it is called, what it means and what it may be.</summary>
internal sealed record Argument(string Name, ArgumentKind Kind, string Summary)
{
    private const int HighestKey = 127;

    public static readonly Argument NoteSettings = new("NAME VALUE", ArgumentKind.NoteSettings, "Note parameters.")
    {
        IsOptional = true,
    };

    public double Min { get; init; } = double.NegativeInfinity;

    public double Max { get; init; } = double.PositiveInfinity;

    /// <summary>If it is a pitch, what its number measures. Any written pitch is turned into that unit.</summary>
    public PitchUnit Unit { get; init; }

    /// <summary>If its unit depends on the arguments before it, finds that unit.</summary>
    public Func<Request, PitchUnit>? UnitIn { get; init; }

    public string[] Choices { get; init; } = [];

    public bool IsOptional { get; init; }

    /// <summary>The value of an optional number that is left out. It is NaN where the address decides.</summary>
    public double Default { get; init; } = double.NaN;

    /// <summary>If it is a list of numbers, which takes the rest of the message, how long the list may be.</summary>
    public int MostValues { get; init; }

    /// <summary>If only some of its values name files, says which do.</summary>
    public Func<ReadOnlySpan<char>, bool>? IsFile { get; init; }

    /// <summary>If it is a run of NAME VALUE pairs, the arguments that they can give.</summary>
    public Argument[] Options { get; init; } = [];

    public bool IsNumeric => Kind is ArgumentKind.Number or ArgumentKind.Whole;

    /// <summary>The argument as a usage line shows it: <c>[PERIOD]</c>, <c>STEP...</c>.</summary>
    public string Usage
    {
        get
        {
            if (Kind == ArgumentKind.Named)
                return string.Join(' ', Choices.Select(option => $"[{option} VALUE]"));

            var takesTheRest = MostValues > 0 || Kind is ArgumentKind.NoteSettings or ArgumentKind.Unparsed;
            var name = takesTheRest ? Name + "..." : Name;
            return IsOptional ? $"[{name}]" : name;
        }
    }

    public static Argument Number(string name, double min, double max, string summary) =>
        new(name, ArgumentKind.Number, summary) { Min = min, Max = max };

    public static Argument Whole(string name, double min, double max, string summary) =>
        new(name, ArgumentKind.Whole, summary) { Min = min, Max = max };

    /// <summary>Declares a number that may also be written as a pitch, such as 3/2, 440Hz or A4.</summary>
    public static Argument Pitch(string name, PitchUnit unit, double min, double max, string summary) =>
        Number(name, min, max, summary) with { Unit = unit };

    /// <summary>Declares a MIDI key, which may also be written as a note name.</summary>
    public static Argument Key(string name, string summary) =>
        Whole(name, 0, HighestKey, summary) with { Unit = PitchUnit.Key };

    /// <summary>Declares one of several words. The argument's value is the index of the word.</summary>
    public static Argument Choice(string name, string[] choices, string summary) =>
        new(name, ArgumentKind.Choice, summary) { Choices = choices };

    public static Argument Choice<T>(string name, string summary) where T : struct, Enum =>
        Choice(name, Array.ConvertAll(Enum.GetNames<T>(), choice => choice.ToLowerInvariant()), summary);

    public static Argument Switch(string name, string summary) => Whole(name, 0, 1, summary);

    public static Argument Text(string name, string summary) => new(name, ArgumentKind.Text, summary);

    public static Argument Path(string name, string summary) => new(name, ArgumentKind.Path, summary);

    /// <summary>Declares NAME VALUE pairs. Each option's value has the option's place in the request.</summary>
    public static Argument Named(params Argument[] options) => new("NAME VALUE", ArgumentKind.Named, "In any order.")
    {
        Options = options,
        Choices = Array.ConvertAll(options, option => option.Name),
    };

    public static Argument Unparsed(string name, string summary) => new(name, ArgumentKind.Unparsed, summary);

    public Argument Optional(double value = double.NaN) => this with { IsOptional = true, Default = value };

    public Argument Many(int most) => this with { MostValues = most };

    public Argument NamingFileIf(Func<ReadOnlySpan<char>, bool> isFile) => this with { IsFile = isFile };
}
