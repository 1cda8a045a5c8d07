using LiveScales.Engine.Dsp;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Models;

/// <summary>
/// This takes the probes of a group from the dry sums, so it works for every model and asks nothing of a kernel. At a
/// probed frame, what the earlier groups have added is set aside while this group is rendered.
/// </summary>
[AudioThread]
internal sealed unsafe class LaneProbes<T>(ProbeGrid grid) where T : unmanaged, ILanes<T>
{
    private readonly (int Offset, Row Row)[] due = new (int, Row)[ProbeGrid.ProbesPerRound];
    private int dueCount;

    /// <summary>Says that a probed frame lies among those last given to <see cref="FindDue"/>.</summary>
    public bool AreDue => dueCount > 0;

    /// <summary>Finds the probed frames among those that are about to be rendered.</summary>
    public void FindDue(long now, int frames)
    {
        dueCount = 0;
        for (var probe = grid.ProbeNear(now); probe <= grid.ProbeNear(now + frames - 1); probe++)
        {
            var offset = grid.FrameOf(probe) - now;
            if (offset < 0 || offset >= frames)
                continue;
            due[dueCount] = ((int)offset, ProbeGrid.RowOf(probe));
            dueCount++;
        }
    }

    /// <summary>Empties the sums of the probed frames into the group's probe rows, before it is rendered.</summary>
    public void SetSumsAside(in GroupRun<T> run)
    {
        for (var i = 0; i < dueCount; i++)
        {
            for (var side = 0; side < 2; side++)
            {
                var sum = run.DrySums + 2 * due[i].Offset + side;
                run.Group[due[i].Row + side] = *sum;
                *sum = 0;
            }
        }
    }

    /// <summary>Keeps what the group has added at the probed frames, and puts back what was set aside.</summary>
    public void Take(in GroupRun<T> run)
    {
        for (var i = 0; i < dueCount; i++)
        {
            for (var side = 0; side < 2; side++)
            {
                var sum = run.DrySums + 2 * due[i].Offset + side;
                var probe = *sum;
                *sum += run.Group[due[i].Row + side];
                run.Group[due[i].Row + side] = probe;
            }
        }
    }
}
