using LiveScales.Protocol.State;

namespace LiveScales.Live.Workers;

/// <summary>
/// Warns once that scripts are playing a part which does not exist. A pattern plays on when its part is removed, and an
/// error for each of its notes would bury every other.
/// </summary>
internal sealed class MissingPartWarner(PartTable parts, WorkerLink worker)
{
    private const int MostNames = 128;

    /// <summary>The hashes of the names that have been warned of since a part was last removed.</summary>
    private readonly HashSet<int> warned = new(MostNames);

    private long removalsSeen;

    public void Warn(ReadOnlySpan<char> name)
    {
        if (removalsSeen != parts.Removals)
        {
            removalsSeen = parts.Removals;
            warned.Clear();
        }
        if (warned.Count < MostNames && warned.Add(string.GetHashCode(name, StringComparison.OrdinalIgnoreCase)))
            worker.Log($"There is no part {name:quoted}, so what scripts send to it is left out until it is added.");
    }
}
