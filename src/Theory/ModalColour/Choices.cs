namespace LiveScales.Theory.ModalColour;

internal static class Choices
{
    /// <summary>Each way to take k of 0 to n - 1, in lexicographic order. The array is reused.</summary>
    public static IEnumerable<int[]> Of(int n, int k)
    {
        int[] chosen = [.. Enumerable.Range(0, k)];
        while (true)
        {
            yield return chosen;
            var i = k - 1;
            while (i >= 0 && chosen[i] == n - k + i)
                i--;
            if (i < 0)
                yield break;
            chosen[i]++;
            for (var later = i + 1; later < k; later++)
                chosen[later] = chosen[later - 1] + 1;
        }
    }
}
