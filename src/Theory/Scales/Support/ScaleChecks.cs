using System.Runtime.CompilerServices;
using System.Text.Json;
using static System.FormattableString;

namespace LiveScales.Theory.Scales.Support;

/// <summary>
/// Domain checks that hold for C# callers too. An error names the parameter as a query would spell it.
/// </summary>
internal static class ScaleChecks
{
    /// <summary>Leaves room to add or subtract two pitches in 32 bits.</summary>
    public const int MaxPitch = 1_000_000_000;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int InRange(
        int value, int min, int max, [CallerArgumentExpression(nameof(value))] string name = "") =>
        value >= min && value <= max ? value : throw OutOfRange(value, min, max, name);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double InRange(
        double value, double min, double max, [CallerArgumentExpression(nameof(value))] string name = "") =>
        value >= min && value <= max ? value : throw OutOfRange(value, min, max, name);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int AtLeast(int value, int min, [CallerArgumentExpression(nameof(value))] string name = "") =>
        InRange(value, min, int.MaxValue, name);

    public static int[] NotEmpty(int[] list, [CallerArgumentExpression(nameof(list))] string name = "") =>
        list.Length > 0 ? list : throw Error(name, "needs at least one value");

    /// <summary>The scale's size, for a measure that has no value on fewer notes.</summary>
    public static int Notes(int count, int least) => count >= least ? count : throw TooFewNotes(count, least);

    /// <summary>A pitch that was computed from the parameter called <paramref name="name"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Pitch(long pitch, string name) =>
        pitch is >= -MaxPitch and <= MaxPitch ? (int)pitch : throw Error(name, "leads beyond a billion steps from 0");

    public static InputException Error(string name, string cause) =>
        new($"{JsonNamingPolicy.SnakeCaseLower.ConvertName(name)}: {cause}");

    private static InputException TooFewNotes(int count, int least) =>
        Error("set", $"needs at least {least} different notes, not {count}");

    private static InputException OutOfRange(double value, double min, double max, string name) => Error(
        name, Invariant($"must be {(max == int.MaxValue ? $"at least {min}" : $"{min} to {max}")}, not {value}"));
}
