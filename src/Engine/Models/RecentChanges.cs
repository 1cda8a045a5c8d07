using LiveScales.Engine.Parameters;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Models;

/// <summary>
/// This remembers the last long glides that a voice began in any model's parameters. A model that takes the voice
/// over can then join a glide half way, as when one message sets both the voice and its vowel.
/// </summary>
[AudioThread]
internal sealed class RecentChanges
{
    /// <summary>A change that finds no room is taken up at its target, under the cover of the voice's dip.</summary>
    private const int Capacity = 4;

    private readonly (NoteParameter Parameter, double Value)[] earlierValues = new (NoteParameter, double)[Capacity];
    private int count;

    /// <summary>The changes were made at this frame.</summary>
    public long Frame { get; private set; }

    public void Clear() => count = 0;

    public void Add(NoteParameter parameter, double earlierValue, long now)
    {
        if (now != Frame)
            Clear();
        Frame = now;
        if (count == Capacity)
            return;
        earlierValues[count] = (parameter, earlierValue);
        count++;
    }

    /// <summary>Gives a parameter's value before the changes, which is its present one if they left it alone.</summary>
    public double ValueBefore(NoteParameter parameter, NoteSettings present)
    {
        for (var i = 0; i < count; i++)
        {
            if (earlierValues[i].Parameter == parameter)
                return earlierValues[i].Value;
        }
        return present[parameter];
    }
}
