using LiveScales.Engine.Dsp;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Models;

/// <summary>
/// These are the lanes that one voice model has in use. They are packed into as few groups as will hold them, so the
/// cost follows the voices that sound.
/// </summary>
/// <param name="name">The model's name in the registry.</param>
/// <param name="model">The model.</param>
/// <param name="pool">The pool that lends the groups.</param>
/// <param name="owners">The voice in each lane of the pool. Every model uses the same array.</param>
[AudioThread]
internal sealed class ModelLanes(string name, VoiceModel model, GroupPool pool, ModelVoice[] owners)
{
    private readonly int[] groups = new int[pool.Capacity];
    private int groupCount;
    private int laneCount;

    public string Name => name;

    public VoiceModel Model => model;

    /// <summary>These are the pool's numbers of the groups in use.</summary>
    public ReadOnlySpan<int> Groups => groups.AsSpan(0, groupCount);

    public ReadOnlySpan<ModelVoice> VoicesOf(int groupIndex)
    {
        var count = Math.Min(laneCount - groupIndex * pool.Width, pool.Width);
        return new ReadOnlySpan<ModelVoice>(owners, groups[groupIndex] * pool.Width, count);
    }

    /// <summary>Gives a voice a silent lane.</summary>
    public void Add(ModelVoice voice)
    {
        if (laneCount == groupCount * pool.Width)
        {
            groups[groupCount] = pool.Take();
            groupCount++;
        }
        Assign(voice, laneCount);
        laneCount++;
        // The kernel has been running the empty lane along with its neighbours.
        voice.Lane.ClearFrom(Row.FirstOfModel);
    }

    /// <summary>Frees a lane by moving the last one into its place.</summary>
    public void Remove(int index)
    {
        laneCount--;
        var last = LaneAt(laneCount);
        if (index != laneCount)
        {
            var moved = owners[OwnerIndexOf(laneCount)];
            Assign(moved, index);
            moved.Lane.CopyAllFrom(last);
        }
        last.ClearFrom(Row.Phase);
        if (laneCount == (groupCount - 1) * pool.Width)
        {
            groupCount--;
            pool.Return(groups[groupCount]);
        }
    }

    private void Assign(ModelVoice voice, int index)
    {
        owners[OwnerIndexOf(index)] = voice;
        voice.MoveTo(LaneAt(index), index);
    }

    private int OwnerIndexOf(int index) => groups[index / pool.Width] * pool.Width + index % pool.Width;

    private Lane LaneAt(int index) => pool.LaneOf(groups[index / pool.Width], index % pool.Width, model.Layout);
}
