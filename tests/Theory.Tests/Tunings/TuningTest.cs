using LiveScales.Theory.Catalogue;
using LiveScales.Theory.Tunings;

namespace LiveScales.Theory.Tests.Tunings;

/// <summary>A scratch folder, and calls as a user makes them.</summary>
public abstract class TuningTest : IDisposable
{
    private protected Scratch Scratch { get; } = new();

    /// <summary>The server's state, if the test pretends that one is running.</summary>
    private protected LiveState? Live { get; set; }

    /// <summary>The warnings that the calls of a test have given.</summary>
    private protected List<string> Warnings { get; } = [];

    public void Dispose()
    {
        Scratch.Dispose();
        GC.SuppressFinalize(this);
    }

    private protected static void AssertNear(
        IEnumerable<double> expected, IEnumerable<double> actual, double within = 1e-3) =>
        Assert.Equal(expected, actual, (a, b) => Math.Abs(a - b) <= within);

    private protected static void AssertSameKeys(double?[] expected, double?[] actual, double withinCents = 1e-6) =>
        Assert.Equal(expected, actual, (a, b) => a == b || Math.Abs(1200 * Math.Log2(a / b ?? 0)) <= withinCents);

    private protected static string Refusal(Func<object?> call) => Assert.Throws<InputException>(call).Message;

    private protected static LiveState Playing(LoadedTuning loaded, params int[] steps) => new(
        loaded.Tuning.Name, [.. loaded.Tuning.Cents], steps, [.. steps.Select(step => loaded.Tuning.CentsAt(step))],
        loaded.RootKey ?? 60, loaded.RootHz ?? Pitch.MiddleCHz, loaded.Keys());

    /// <summary>Calls a function as on the command line, with paths taken from the scratch folder.</summary>
    private protected T Call<T>(string line)
    {
        var words = line.Split(' ', 2);
        var context = new CallContext { Live = Live, ResolvePath = Scratch.PathOf, Warn = Warnings.Add };
        return (T)FunctionCatalogue.Theory[words[0]].Call(words.ElementAtOrDefault(1) ?? "", context)!;
    }

    /// <summary>Writes a file whose lines are separated by bars.</summary>
    private protected string Save(string name, string lines) => Scratch.Write(name, lines.Replace('|', '\n') + "\n");

    /// <summary>Reads a file as a query does, so that its warnings are kept.</summary>
    private protected double[] ReadCents(string name, string lines)
    {
        Save(name, lines);
        return Call<TuningContents>($"tuning/read {name}").Cents;
    }

    private protected LoadedTuning Load(string name, string lines, string? map = null) =>
        TuningFile.Load(Save(name, lines), map is null ? null : Save("map.kbm", map));
}
