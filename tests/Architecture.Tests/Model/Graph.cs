namespace LiveScales.Architecture.Tests.Model;

/// <summary>This class searches directed graphs, such as those of projects and of folders.</summary>
internal static class Graph
{
    /// <summary>
    /// Gives a shortest path, both ends included, to each node that one step or more can reach. The start is among
    /// those nodes only if it lies on a cycle.
    /// </summary>
    public static Dictionary<string, string[]> PathsFrom(string start, Func<string, IEnumerable<string>> next)
    {
        Dictionary<string, string[]> paths = [];
        Queue<string[]> waiting = new([[start]]);
        while (waiting.TryDequeue(out var path))
        {
            foreach (var node in next(path[^1]))
            {
                if (paths.TryAdd(node, [.. path, node]))
                    waiting.Enqueue(paths[node]);
            }
        }

        return paths;
    }
}
