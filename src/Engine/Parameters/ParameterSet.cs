using System.Numerics;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Parameters;

/// <summary>A set holds some of a table's parameters. Copies of the struct share one set.</summary>
[AudioThread]
internal readonly struct ParameterSet(ParameterTable table)
{
    private const int BitsPerWord = 64;

    private readonly NoteParameter[] all = table.All;
    private readonly ulong[] words = new ulong[WordsFor(table)];

    /// <summary>The words hold one bit for each parameter.</summary>
    public Span<ulong> Words => words;

    public bool IsEmpty
    {
        get
        {
            foreach (var word in words)
            {
                if (word != 0)
                    return false;
            }
            return true;
        }
    }

    public static int WordsFor(ParameterTable table) => (table.All.Length + BitsPerWord - 1) / BitsPerWord;

    public bool Has(NoteParameter parameter) => (WordOf(parameter) & BitOf(parameter)) != 0;

    public void Add(NoteParameter parameter) => WordOf(parameter) |= BitOf(parameter);

    public void Remove(NoteParameter parameter) => WordOf(parameter) &= ~BitOf(parameter);

    public void Clear() => Words.Clear();

    public void UnionWith(ParameterSet other)
    {
        for (var i = 0; i < words.Length; i++)
            words[i] |= other.words[i];
    }

    public Enumerator GetEnumerator() => new(all, words);

    private static ulong BitOf(NoteParameter parameter) => 1UL << (int)((uint)parameter.Index % BitsPerWord);

    private ref ulong WordOf(NoteParameter parameter) => ref words[(uint)parameter.Index / BitsPerWord];

    /// <summary>The enumerator visits the members in the order of the table.</summary>
    [AudioThread]
    internal struct Enumerator(NoteParameter[] all, ulong[] words)
    {
        private int word = -1;
        private ulong unvisited;
        private int index;

        public readonly NoteParameter Current => all[index];

        public bool MoveNext()
        {
            while (unvisited == 0)
            {
                word++;
                if (word >= words.Length)
                    return false;
                unvisited = words[word];
            }
            index = word * BitsPerWord + BitOperations.TrailingZeroCount(unvisited);
            unvisited &= unvisited - 1;
            return true;
        }
    }
}
