using System.Collections;
using System.Globalization;
using System.Text.RegularExpressions;
using LiveScales.Theory.Catalogue;

namespace LiveScales.Theory.Tunings;

/// <summary>Lance Putnam's note names, in which middle C (MIDI note 60) is "c 5".</summary>
internal static partial class NoteNames
{
    // Naturals are padded so that names line up in columns.
    private static readonly string[] PitchClasses =
        ["c ", "c#", "d ", "d#", "e ", "f ", "f#", "g ", "g#", "a ", "a#", "b "];

    [Function("note/midinote", "The name of the nearest note to a MIDI number; 60 is 'c 5'.", Example = "60 61 69")]
    public static object Name([Parameter("A MIDI note number, or a list of them.")] object? note) => Each(note, NameOf);

    [Function("note/notemidi", "The MIDI number of a note name; c5 is 60.", Example = "c5 Bb3 fs4")]
    public static object Number(
        [Parameter("A letter, a sharp (# s +) or flat (b f -) if any, and an octave; or a list of such names.")]
        object? name) => Each(name, item => NumberOf(item));

    private static object Each(object? data, Func<object?, object> convert) =>
        data is IList items ? items.Cast<object?>().Select(item => Each(item, convert)).ToArray() : convert(data);

    private static string NameOf(object? data)
    {
        if (data is not (double number and >= -1e9 and <= 1e9))
            throw new InputException($"note: expected a MIDI note number, not {DataType.Show(data)}");
        var (octave, pitchClass) = Pitch.Split((long)Math.Floor(number + 0.5), PitchClasses.Length);
        return PitchClasses[pitchClass] + octave.ToString(CultureInfo.InvariantCulture);
    }

    private static int NumberOf(object? data)
    {
        if (data is not string text || NoteName().Match(text.Trim().ToLowerInvariant()) is not { Success: true } match)
            throw new InputException($"name: expected a note such as c5, F#4 or Bb3, not {DataType.Show(data)}");
        var accidental = match.Groups["sharp"].Success ? 1 : match.Groups["flat"].Success ? -1 : 0;
        return Array.IndexOf(PitchClasses, match.Value[0] + " ") + accidental
            + PitchClasses.Length * int.Parse(match.Groups["octave"].Value, CultureInfo.InvariantCulture);
    }

    [GeneratedRegex("^[a-g](?:(?<sharp>[#s+♯])|(?<flat>[-bf♭]))? ?(?<octave>-?[0-9]{1,8})$")]
    private static partial Regex NoteName();
}
