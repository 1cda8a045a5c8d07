namespace LiveScales.Script.Interpreter;

/// <summary>
/// Knows for which part the running code draws its random numbers, so that no part's draws shift those of another.
/// </summary>
internal sealed class PartChance
{
    private string part = PartRandoms.MainName;
    private bool isImposed;

    /// <summary>Gets the parts' sources of chance, or null if nothing is seeded and so any source will do.</summary>
    public PartRandoms? Randoms { get; set; }

    /// <summary>Gets the source of the present part, or null if the code uses the shared one.</summary>
    public Random? Random => Randoms?.Of(part);

    /// <summary>Draws for a part until the result is disposed, unless another part has been imposed.</summary>
    /// <param name="name">Names the part, or several parts that share a pattern.</param>
    /// <param name="imposes">Whether it holds even for inner patterns that name parts of their own.</param>
    public Scope Enter(string name, bool imposes = false)
    {
        var scope = new Scope(this, part, isImposed);
        if (!isImposed)
        {
            part = name;
            isImposed = imposes;
        }
        return scope;
    }

    /// <summary>Yields values, each of which is worked out as after <see cref="Enter"/>.</summary>
    public IEnumerable<T> Within<T>(string name, bool imposes, IEnumerable<T> values)
    {
        using var stream = values.GetEnumerator();
        while (true)
        {
            using (Enter(name, imposes))
            {
                if (!stream.MoveNext())
                    yield break;
            }
            yield return stream.Current;
        }
    }

    /// <summary>Disposing of a scope goes back to the part that was drawn for before it.</summary>
    internal readonly struct Scope(PartChance chance, string outerPart, bool wasImposed) : IDisposable
    {
        public void Dispose()
        {
            chance.part = outerPart;
            chance.isImposed = wasImposed;
        }
    }
}
