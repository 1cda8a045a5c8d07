namespace LiveScales.Theory.Tunings;

/// <summary>A pitch as somebody wrote it, or the reason why their text is not one.</summary>
internal readonly record struct WrittenPitch(PitchForm Form, double Value)
{
    /// <summary>This is the fault of a text that does not even resemble a pitch.</summary>
    public const string NotAPitch = "is not a pitch";

    public const string TooLarge = "is too large";

    public const string IsChord = "is a chord, where one pitch is expected";

    public const string NeedsPositiveTerms = "needs both terms of its ratio above 0";

    public const string MayBeGrouped = "may have a thousands separator; leave the comma out, or write a point";

    /// <summary>Why the text is refused, in words that follow a quotation of it. It is null for a good pitch.</summary>
    public string? Fault { get; init; }

    /// <summary>
    /// What else a good pitch might mean, in words that follow a quotation of it. It is usually null.
    /// </summary>
    public string? Doubt { get; init; }

    public bool HasDecimalComma { get; init; }

    /// <summary>Whether its decimal comma might as well be a thousands separator, as in 1,200.</summary>
    public bool ResemblesThousands { get; init; }

    public bool IsNumber => Form is PitchForm.Whole or PitchForm.Decimal;

    public bool IsRatio => Form is PitchForm.Ratio or PitchForm.Power;

    /// <summary>Whether it is a frequency or a note, rather than an interval.</summary>
    public bool IsAbsolute => Form is PitchForm.Hertz or PitchForm.Note;

    /// <summary>The frequency of an absolute pitch. A note name has its standard pitch, with A4 at 440 Hz.</summary>
    public double Hz => Form == PitchForm.Note ? Pitch.NoteToHz(Value) : Value;

    public static WrittenPitch Refused(string fault) => new(PitchForm.Whole, double.NaN) { Fault = fault };

    /// <summary>Gives an absolute pitch as its ratio to some frequency.</summary>
    public WrittenPitch Above(double rootHz) => this with { Form = PitchForm.Ratio, Value = Hz / rootHz };

    /// <summary>
    /// Gives the pitch with its value in a unit, or refuses it. A plain number is in that unit already.
    /// </summary>
    public WrittenPitch In(PitchUnit unit)
    {
        if (Fault is not null)
            return this;
        if (ResemblesThousands && !(IsNumber && unit == PitchUnit.Ratio))
            return Refused(MayBeGrouped);

        var converted = unit switch
        {
            _ when IsNumber => this,
            PitchUnit.Cents or PitchUnit.Ratio => AsInterval(unit),
            PitchUnit.Hertz => AsFrequency(),
            _ => AsKey(),
        };
        return converted.Fault is not null || double.IsFinite(converted.Value) ? converted : Refused(TooLarge);
    }

    private WrittenPitch AsInterval(PitchUnit unit)
    {
        if (IsAbsolute)
            return Refused("is a note or a frequency, where an interval such as 3/2 is expected");
        if (IsRatio && !(Value > 0))
            return Refused(NeedsPositiveTerms);
        if (IsRatio && unit == PitchUnit.Cents)
            return this with { Form = PitchForm.Cents, Value = Pitch.RatioToCents(Value) };
        if (!IsRatio && unit == PitchUnit.Ratio)
            return this with { Form = PitchForm.Ratio, Value = Pitch.CentsToRatio(Value) };
        return this;
    }

    /// <summary>A ratio is only arithmetic here, as in 440*3/2.</summary>
    private WrittenPitch AsFrequency() => Form == PitchForm.Cents
        ? Refused("is an interval; add it to a note or a frequency, as in A4+14c")
        : this with { Form = PitchForm.Hertz, Value = Hz };

    /// <summary>No frequency is a key, since the key that sounds it depends on the tuning.</summary>
    private WrittenPitch AsKey() => Form switch
    {
        PitchForm.Hertz => Refused("is a frequency, where a key such as 69 or A4 is expected; freq takes a frequency"),
        PitchForm.Cents => Refused("is an interval, where a key such as 69 or A4 is expected"),
        _ => this,
    };
}
