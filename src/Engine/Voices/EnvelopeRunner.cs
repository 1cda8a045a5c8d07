using LiveScales.Engine.Dsp;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Voices;

/// <summary>
/// A voice's progress through an envelope. Time only moves forward, and the shape may be edited meanwhile.
/// </summary>
[AudioThread]
internal struct EnvelopeRunner
{
    /// <summary>
    /// A curve is drawn as this many straight pieces: at SuperCollider's usual -4 they miss it by 0.2 %.
    /// </summary>
    private const int PiecesPerCurve = 32;

    private const double Never = double.PositiveInfinity;

    private Envelope? shape;
    private double sampleRate;
    private int node;
    private bool released;
    private Breakpoint goal;
    private double from;
    private double start;
    private double end;

    /// <summary>It has passed its last node.</summary>
    public bool IsOver { get; private set; }

    public readonly bool IsRunning => shape is not null;

    /// <param name="envelope">Null for none, which stays at 0.</param>
    /// <param name="frame">When to leave node 0.</param>
    /// <param name="rate">The sample rate.</param>
    public void Begin(Envelope? envelope, long frame, int rate)
    {
        this = new EnvelopeRunner { shape = envelope, sampleRate = rate, end = envelope is null ? Never : frame };
        from = envelope?.Nodes[0].Level ?? 0;
        goal = new(from, 0);
    }

    /// <summary>Leaves for the nodes after the release node.</summary>
    /// <returns>False if there are none, and so nothing has changed.</returns>
    public bool Release(long frame, double level)
    {
        if (shape is null || shape.Layout.ReleaseNode == Envelope.NoNode || shape.Layout.ReleaseNode + 1 >= shape.Layout.Nodes)
            return false;
        released = true;
        node = shape.Layout.ReleaseNode + 1;
        Head(shape.Nodes[node], frame, level);
        return true;
    }

    /// <summary>Abandons the shape for one last segment.</summary>
    public void Finish(Breakpoint last, long frame, double level)
    {
        released = true;
        node = Envelope.MostNodes;
        Head(last, frame, level);
    }

    /// <summary>Carries on in a held note whose envelope has been edited, so that the edit is heard.</summary>
    public void Revisit(long frame, double level, double seconds)
    {
        if (shape is not null && !released && end == Never && node < shape.Layout.Nodes)
            Head(new(shape.Nodes[node].Level, seconds), frame, level);
    }

    public double LevelAt(double frame)
    {
        while (frame >= end)
            Advance();
        if (end == Never || frame <= start)
            return from;
        var position = (frame - start) / (end - start);
        if (Math.Abs(goal.Curve) > 0.001)
            position = (1 - Math.Exp(goal.Curve * position)) / (1 - Math.Exp(goal.Curve));
        return from + (goal.Level - from) * position;
    }

    /// <summary>The frame up to which a straight line will do. Ask <see cref="LevelAt"/> of that time first.</summary>
    public readonly double StraightUntil(long now) =>
        end == Never || Math.Abs(goal.Curve) <= 0.001 || from == goal.Level
            ? end
            : Math.Min(end, now + Math.Max((end - start) / PiecesPerCurve, Tick.Frames));

    /// <summary>Whether the level is on its way somewhere.</summary>
    public readonly bool IsMoving => end != Never && from != goal.Level;

    private void Advance()
    {
        var next = node + 1;
        var waits = !released && node == shape!.Layout.ReleaseNode;
        if (waits && shape!.Layout.LoopNode != Envelope.NoNode && shape.Layout.LoopNode < node)
        {
            next = shape.Layout.LoopNode + 1;
            waits = false;
        }
        if (waits || next >= shape!.Layout.Nodes)
        {
            from = goal.Level;
            end = Never;
            IsOver = !waits;
            return;
        }
        var loopsBack = next <= node;
        node = next;
        Head(shape.Nodes[node], end, goal.Level);
        // A loop of no length would never let the audio thread go.
        if (loopsBack)
            end = Math.Max(end, start + 1);
    }

    private void Head(Breakpoint target, double frame, double level)
    {
        goal = target;
        from = level;
        start = frame;
        end = frame + target.Seconds * sampleRate;
        IsOver = false;
    }
}
