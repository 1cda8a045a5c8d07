using System.Runtime.CompilerServices;
using LiveScales.Engine.Dsp;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Models.Singer;

/// <summary>
/// A wobble is a random line through knots that are evenly spaced in time, and differs for each seed. It depends on
/// nothing but the frame, so it is the same at any block size. Each knot is a difference of two draws, so the line adds
/// up to nothing over any stretch, and a wobbling pitch keeps its mean. Its standard deviation is about 0.6.
/// </summary>
[AudioThread]
internal sealed class Wobble<T>(double knotFrames, uint salt) where T : unmanaged, ILanes<T>
{
    private int drawBefore;
    private int draw;
    private int drawAfter;
    private float position;

    /// <summary>Moves to a frame, for every lane of every group.</summary>
    public void MoveTo(uint frame)
    {
        var knots = frame / knotFrames;
        var knot = (uint)knots;
        position = (float)(knots - knot);
        drawBefore = Draw(knot);
        draw = Draw(knot + 1);
        drawAfter = Draw(knot + 2);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Of(T seeds)
    {
        var first = T.BitsToFloat(T.MultiplyBits(seeds, T.FromBits(drawBefore)));
        var second = T.BitsToFloat(T.MultiplyBits(seeds, T.FromBits(draw)));
        var third = T.BitsToFloat(T.MultiplyBits(seeds, T.FromBits(drawAfter)));
        var here = second - first;
        return T.MultiplyAdd(third - second - here, position, here) * LaneMath<T>.PerHalfCycle;
    }

    /// <summary>Scrambles the number of a knot, by the finalizer of MurmurHash3.</summary>
    private int Draw(uint knot)
    {
        var bits = unchecked(knot + salt * 0x9E3779B9);
        bits = unchecked((bits ^ (bits >> 16)) * 0x85EBCA6B);
        bits = unchecked((bits ^ (bits >> 13)) * 0xC2B2AE35);
        return unchecked((int)(bits ^ (bits >> 16)));
    }
}
