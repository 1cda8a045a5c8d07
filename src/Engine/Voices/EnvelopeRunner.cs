using LiveScales.Engine.Dsp;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Voices;

/// <summary>
/// A runner is a voice's progress through one envelope. Time only moves forward, and the envelope may be edited
/// meanwhile.
/// </summary>
[AudioThread]
internal struct EnvelopeRunner
{
    /// <summary>A curve is drawn as this many straight pieces. At the usual curve of -4 they miss by 0.2 %.</summary>
    private const int PiecesPerCurve = 32;

    private const double Never = double.PositiveInfinity;

    private Envelope? envelope;
    private double sampleRate;
    private int node;
    private bool isReleased;
    private Breakpoint target;
    private double startLevel;
    private double startFrame;
    private double endFrame;

    /// <summary>Says that the runner has passed the last node.</summary>
    public bool IsOver { get; private set; }

    public readonly bool HasEnvelope => envelope is not null;

    /// <summary>Says whether the level is on its way somewhere.</summary>
    public readonly bool IsMoving => endFrame != Never && startLevel != target.Level;

    private readonly bool IsCurved => Math.Abs(target.Curve) > 0.001;

    /// <summary>Leaves node 0 of an envelope at a frame. Without an envelope the level stays at 0.</summary>
    public void Start(Envelope? shape, long frame, int rate)
    {
        this = default;
        envelope = shape;
        sampleRate = rate;
        endFrame = shape is null ? Never : frame;
        startLevel = shape?.Nodes[0].Level ?? 0;
        target = new Breakpoint(startLevel, 0);
    }

    /// <summary>Goes back to node 0, and leaves it at a frame from a level other than its own.</summary>
    public void Retrigger(long frame, double level)
    {
        if (envelope is null)
            return;
        isReleased = false;
        node = 0;
        StartSegment(new Breakpoint(level, 0), frame, level);
    }

    /// <summary>Leaves a level for the nodes after the release node.</summary>
    /// <returns>False if there are none, and so nothing has changed.</returns>
    public bool TryRelease(long frame, double level)
    {
        if (envelope is null)
            return false;
        var layout = envelope.Layout;
        if (layout.ReleaseNode == Envelope.NoNode || layout.ReleaseNode + 1 >= layout.Nodes)
            return false;
        isReleased = true;
        node = layout.ReleaseNode + 1;
        StartSegment(envelope.Nodes[node], frame, level);
        return true;
    }

    /// <summary>Abandons the envelope for one last segment.</summary>
    public void FinishWith(Breakpoint last, long frame, double level)
    {
        isReleased = true;
        node = Envelope.MostNodes;
        StartSegment(last, frame, level);
    }

    /// <summary>Moves a runner that is waiting at a node to that node's level, so that an edit is heard.</summary>
    public void FollowEdit(long frame, double level, double seconds)
    {
        if (envelope is not null && !isReleased && endFrame == Never && node < envelope.Layout.Nodes)
            StartSegment(new Breakpoint(envelope.Nodes[node].Level, seconds), frame, level);
    }

    /// <summary>Passes every node that is due by a frame.</summary>
    public void AdvanceTo(double frame)
    {
        while (frame >= endFrame)
            PassNode(envelope!);
    }

    /// <summary>Advances to a frame, and gives the level there.</summary>
    public double LevelAt(double frame)
    {
        AdvanceTo(frame);
        if (endFrame == Never || frame <= startFrame)
            return startLevel;
        var position = (frame - startFrame) / (endFrame - startFrame);
        if (IsCurved)
            position = (1 - Math.Exp(target.Curve * position)) / (1 - Math.Exp(target.Curve));
        return startLevel + (target.Level - startLevel) * position;
    }

    /// <summary>Gives the frame up to which a straight line will do, for a runner that has advanced to now.</summary>
    public readonly double StraightUntil(long now)
    {
        if (!IsMoving || !IsCurved)
            return endFrame;
        return Math.Min(endFrame, now + Math.Max((endFrame - startFrame) / PiecesPerCurve, Tick.Frames));
    }

    private void PassNode(Envelope shape)
    {
        var layout = shape.Layout;
        var next = node + 1;
        var waits = !isReleased && node == layout.ReleaseNode;
        if (waits && layout.LoopNode != Envelope.NoNode && layout.LoopNode < node)
        {
            next = layout.LoopNode + 1;
            waits = false;
        }
        if (waits || next >= layout.Nodes)
        {
            startLevel = target.Level;
            endFrame = Never;
            IsOver = !waits;
            return;
        }
        var loopsBack = next <= node;
        node = next;
        StartSegment(shape.Nodes[node], endFrame, target.Level);
        // A loop of no length would never let the audio thread go.
        if (loopsBack)
            endFrame = Math.Max(endFrame, startFrame + 1);
    }

    private void StartSegment(Breakpoint next, double frame, double level)
    {
        target = next;
        startLevel = level;
        startFrame = frame;
        endFrame = frame + next.Seconds * sampleRate;
        IsOver = false;
    }
}
