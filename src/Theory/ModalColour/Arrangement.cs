using LiveScales.Theory.Catalogue;
using Families = LiveScales.Theory.ModalColour.HyperplaneFamilies;

namespace LiveScales.Theory.ModalColour;

/// <summary>
/// The hyperplanes that cut the space of scales into colours. Each is a row (c₀, …, cₙ₋₁, cₙ) that stands for
/// c₀x₀ + … + cₙ₋₁xₙ₋₁ + cₙ·octave = 0. Rows are numbered from 1.
/// </summary>
public sealed class Arrangement : IFromData<Arrangement>
{
    private readonly string name;
    private readonly Func<int, IEnumerable<Hyperplane>> rowsFor;
    private readonly Func<double, double> comparisonsFor;

    private Arrangement(string name, Func<int, IEnumerable<Hyperplane>> rowsFor, Func<double, double> comparisonsFor)
    {
        this.name = name;
        this.rowsFor = rowsFor;
        this.comparisonsFor = comparisonsFor;
    }

    /// <summary>Compares intervals that span the same number of steps. The default everywhere.</summary>
    public static Arrangement Mct { get; } = new("mct", Families.Mct, n => n * n * n / 4);

    /// <summary>Compares each interval with its size in the even scale.</summary>
    public static Arrangement White { get; } = new("white", Families.White, n => n * n / 2);

    /// <summary>Compares each pitch with its place in the even scale.</summary>
    public static Arrangement Black { get; } = new("black", Families.Black, n => n);

    /// <summary>Has the rows of <see cref="White"/>, then <see cref="Black"/>.</summary>
    public static Arrangement Gray { get; } = White.Then(Black, "gray");

    /// <summary>Has the rows of <see cref="Mct"/>, then <see cref="White"/>, without repeats.</summary>
    public static Arrangement Pastel { get; } = new("pastel", Families.Pastel, Mct.comparisonsFor);

    /// <summary>Compares intervals of different spans, after Rothenberg.</summary>
    public static Arrangement Roth { get; } = new("roth", Families.Roth, n => n * n * (n - 1) * (n - 2) / 2);

    /// <summary>Has the rows of <see cref="Mct"/>, then <see cref="Roth"/>.</summary>
    public static Arrangement Rosy { get; } = Mct.Then(Roth, "rosy");

    /// <summary>
    /// Has the rows of <see cref="Pastel"/>, then the <see cref="Roth"/> rows moved to pass through the even scale.
    /// </summary>
    public static Arrangement Infrared { get; } = new("infrared", Families.Infrared, Rosy.comparisonsFor);

    /// <summary>Compares intervals within and between two scales, given end to end as one set.</summary>
    public static Arrangement Anaglyph { get; } = new("anaglyph", Families.Anaglyph, n => n * n * n);

    static string IFromData<Arrangement>.Expected => "a name or a list of rows";

    private int ScalesJoined => this == Anaglyph ? 2 : 1;

    /// <summary>The arrangement with a name such as "mct" or "roth", in any letter case.</summary>
    public static Arrangement Named(string name)
    {
        Arrangement[] all = [Mct, White, Black, Gray, Pastel, Roth, Rosy, Infrared, Anaglyph];
        return Array.Find(all, known => known.name.Equals(name, StringComparison.OrdinalIgnoreCase))
            ?? throw Spelling.Unknown("arrangement", name, all.Select(known => known.name));
    }

    /// <summary>Your own hyperplanes: each row has a weight for each note, and one for the octave.</summary>
    public static Arrangement FromMatrix(double[][] rows)
    {
        foreach (var weight in rows.SelectMany(row => row))
            ColourChecks.Within(weight, "each entry");
        var copy = Array.ConvertAll(rows, row => row.ToArray());
        return new Arrangement("matrix", n => copy.Select(row => row.Length == n + 1
            ? Hyperplane.FromRow(row)
            : throw new InputException($"ineqmat: rows for {n} notes need {n + 1} entries, not {row.Length}")),
            _ => copy.Length);
    }

    /// <summary>The rows for scales of <paramref name="notes"/> notes, as a matrix.</summary>
    public double[][] ToMatrix(int notes, CancellationToken cancellation = default)
    {
        var size = (int)ColourChecks.Within(notes, "card", 2) * ScalesJoined;
        var rows = Rows(size, cancellation);
        Workload.RequireRows(rows.Length, size + 1, "lower card");
        return Array.ConvertAll(rows, row => row.ToRow(size));
    }

    /// <summary>The arrangement's name, or "matrix".</summary>
    public override string ToString() => name;

    static Arrangement IFromData<Arrangement>.FromData(object data) =>
        data is string name ? Named(name) : FromMatrix(DataType.Convert<double[][]>(data));

    /// <summary>The rows for a set of <paramref name="size"/> pitches.</summary>
    internal Hyperplane[] Rows(int size, CancellationToken cancellation)
    {
        if (size % ScalesJoined != 0 || size < 2 * ScalesJoined)
            throw new InputException($"set: anaglyph needs two scales of equal size end to end, not {size} notes");
        Workload.RequireResults(comparisonsFor(size / ScalesJoined), $"{name} has too many rows for so many notes");
        var rows = new List<Hyperplane>();
        foreach (var row in rowsFor(size / ScalesJoined))
        {
            cancellation.ThrowIfCancellationRequested();
            rows.Add(row);
        }
        return [.. rows];
    }

    private Arrangement Then(Arrangement next, string joinedName) =>
        new(joinedName, n => rowsFor(n).Concat(next.rowsFor(n)), n => comparisonsFor(n) + next.comparisonsFor(n));
}
