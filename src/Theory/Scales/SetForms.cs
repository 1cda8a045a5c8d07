using System.Globalization;
using System.Numerics;
using LiveScales.Theory.Catalogue;
using LiveScales.Theory.Scales.Support;

namespace LiveScales.Theory.Scales;

/// <summary>A scale as a pitch-class set: its standard forms and the sets derived from it.</summary>
public static class SetForms
{
    /// <summary>The division and the pitches' bit mask in decimal. The major scale is "12-2741".</summary>
    [Function("scale/name", "A unique name: the division, and the pitches as a bit mask.", Example = Examples.Major)]
    public static string Name(this EdoScale scale)
    {
        if (scale.Edo <= 64)
            return string.Create(
                CultureInfo.InvariantCulture, stackalloc char[24], $"{scale.Edo}-{scale.Mask.NotesFrom(0)}");
        var mask = scale.Pitches.Aggregate(BigInteger.Zero, (bits, pitch) => bits | BigInteger.One << pitch);
        return FormattableString.Invariant($"{scale.Edo}-{mask}");
    }

    /// <summary>The arithmetic mean of the pitches, in steps.</summary>
    [Function("scale/mean", "The mean of the pitches, in steps.", Example = Examples.Major)]
    public static double Mean(this EdoScale scale)
    {
        var sum = 0;
        foreach (var pitch in scale.Notes)
            sum += pitch;
        return (double)sum / scale.Count;
    }

    /// <summary>The most compact mode, by Rahn's rule.</summary>
    [Function("scale/normal_order", "The most compact mode, by Rahn's rule.", Example = Examples.Major)]
    public static int[] NormalOrder(this EdoScale scale) => scale.Mode(NormalForm.Root(scale.Notes, scale.Edo));

    /// <summary>The more compact of the normal orders of the scale and of its inversion, by Rahn's rule.</summary>
    [Function("scale/prime_form", "The most compact mode of the scale or its inversion.", Example = "0 4 7")]
    public static int[] PrimeForm(this EdoScale scale)
    {
        var form = scale.NormalOrder();
        Span<int> inverted = stackalloc int[form.Length];
        NormalForm.WriteInverted(form, scale.Edo, inverted);
        if (NormalForm.IsTighter(inverted, form))
            inverted.CopyTo(form);
        return form;
    }

    /// <summary>The scale upside down: each note's distance below the highest, ascending.</summary>
    [Function("scale/inversion", "The scale upside down.", Example = Examples.Major)]
    public static int[] Inversion(this EdoScale scale)
    {
        var inversion = new int[scale.Count];
        NormalForm.Mirror(scale.Notes, inversion);
        return inversion;
    }

    /// <summary>The pitches of the octave that the scale lacks, ascending.</summary>
    [Function("scale/complement", "The pitches that the scale lacks.", Example = Examples.Major)]
    public static int[] Complement(
        this EdoScale scale, [Parameter("Transposes the result to begin on 0.", Name = "from_0")] bool fromZero = false)
    {
        var missing = new int[scale.Edo - scale.Count];
        var notes = scale.TwoOctaves;
        var count = 0;
        for (var degree = 0; count < missing.Length; degree++)
        {
            for (var pitch = notes[degree] + 1; pitch < notes[degree + 1]; pitch++)
            {
                missing[count] = pitch;
                count++;
            }
        }
        return fromZero && missing.Length > 0 ? PitchClass.Shifted(missing, -missing[0]) : missing;
    }

    /// <summary>Each pitch multiplied and folded into the octave. Repeats are kept.</summary>
    [Function("scale/product", "Each pitch multiplied, within the octave.", Example = Examples.Major + " multiplier 5")]
    public static int[] Product(
        this EdoScale scale,
        [Parameter("What to multiply by.")] int multiplier,
        [Parameter("Sorts the result.")] bool sort = false)
    {
        var notes = scale.Notes;
        var factor = PitchClass.Of(multiplier, scale.Edo);
        var product = new int[notes.Length];
        for (var i = 0; i < product.Length; i++)
            product[i] = notes[i] * factor % scale.Edo;
        if (sort)
            Ranking.Sort(product);
        return product;
    }

    /// <summary>The pitches less those listed, which must match exactly, not just up to the octave.</summary>
    [Function("scale/without", "The scale less some of its pitches.", Example = Examples.Major + " to_remove 5 11")]
    public static int[] Without(
        this EdoScale scale,
        [Parameter("The pitches to leave out.")] int[] toRemove,
        [Parameter("Gives the normal order of what remains.")] bool normal = false)
    {
        Span<int> kept = stackalloc int[scale.Count];
        var count = 0;
        foreach (var pitch in scale.Notes)
        {
            if (!toRemove.AsSpan().Contains(pitch))
            {
                kept[count] = pitch;
                count++;
            }
        }
        return normal ? NormalForm.Of(kept[..count], scale.Edo) : kept[..count].ToArray();
    }
}
