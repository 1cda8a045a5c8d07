namespace LiveScales.Theory.Text;

internal static class NameList
{
    /// <summary>Finds a name in any letter case, or gives -1. Allocates nothing.</summary>
    public static int IndexOf(ReadOnlySpan<string> names, ReadOnlySpan<char> name)
    {
        for (var i = 0; i < names.Length; i++)
        {
            if (name.Equals(names[i], StringComparison.OrdinalIgnoreCase))
                return i;
        }
        return -1;
    }
}
