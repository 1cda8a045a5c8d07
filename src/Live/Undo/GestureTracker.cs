using LiveScales.Engine.Parts;
using LiveScales.Osc;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Requests;

namespace LiveScales.Live.Undo;

/// <summary>
/// Finds the gesture that a change belongs to. A sender may mark its gestures with <c>/gesture</c>. For any other, a
/// gesture is a stream: a quick series of messages to one address, such as a knob sends.
/// </summary>
internal sealed class GestureTracker
{
    /// <summary>A longer pause than this ends a stream.</summary>
    private const double LongestPauseSeconds = 0.5;

    /// <summary>Fewer changes than this are separate choices, however quickly a program makes them.</summary>
    private const int ShortestStream = 5;
    private const int MostMarked = 32;

    /// <summary>One knob can be a stream in every part at once.</summary>
    private const int MostStreams = 2 * PartSlots.Count;

    private readonly Gesture[] marked = [.. Enumerable.Range(0, MostMarked).Select(_ => new Gesture())];
    private readonly Gesture[] streams = [.. Enumerable.Range(0, MostStreams).Select(_ => new Gesture())];
    private long gesturesBegun;

    /// <summary>Gives the sender as undo knows it. All the lines of a cue file are one sender.</summary>
    public static OscPeer SenderOf(in Origin origin) =>
        origin.Sender is { Route: Routes.Local, Port: > 0 } ? origin.Sender with { Port = 1 } : origin.Sender;

    /// <summary>Begins a marked gesture, in place of the sender's last.</summary>
    public void Mark(in OscPeer sender, double seconds)
    {
        var gesture = FindMarked(sender) ?? LeastRecent(marked);
        Begin(gesture, sender, changesUntilOneStep: 0);
        gesture.Seconds = seconds;
    }

    /// <summary>Ends a sender's marked gesture, if it has one.</summary>
    public void Unmark(in OscPeer sender)
    {
        if (FindMarked(sender) is not { } gesture)
            return;
        gesture.Number = 0;
        gesture.Seconds = double.NegativeInfinity;
    }

    /// <summary>Finds the gesture that a message continues, or begins one with it.</summary>
    public Gesture Continue(in OscPeer sender, ControlAddress address, in UndoableSetting setting, double seconds)
    {
        var gesture = FindMarked(sender) ?? FindStream(sender, address, setting, seconds);
        if (gesture is null)
        {
            gesture = LeastRecent(streams);
            Begin(gesture, sender, ShortestStream);
        }
        gesture.Address = address;
        gesture.Setting = setting;
        gesture.Seconds = seconds;
        return gesture;
    }

    /// <summary>Has the rest of a gesture make a step apart from what it has done so far.</summary>
    public void Split(Gesture gesture)
    {
        gesturesBegun++;
        gesture.Number = gesturesBegun;
    }

    private static Gesture LeastRecent(Gesture[] gestures)
    {
        var leastRecent = gestures[0];
        foreach (var gesture in gestures)
        {
            if (gesture.Seconds < leastRecent.Seconds)
                leastRecent = gesture;
        }
        return leastRecent;
    }

    private Gesture? FindMarked(in OscPeer sender)
    {
        foreach (var gesture in marked)
        {
            if (gesture.Number != 0 && gesture.Sender == sender)
                return gesture;
        }
        return null;
    }

    private Gesture? FindStream(in OscPeer sender, ControlAddress address, in UndoableSetting setting, double seconds)
    {
        foreach (var stream in streams)
        {
            var isOpen = seconds - stream.Seconds <= LongestPauseSeconds;
            var isSameKnob = ReferenceEquals(stream.Address, address) && stream.Setting == setting;
            if (isOpen && isSameKnob && stream.Sender == sender)
                return stream;
        }
        return null;
    }

    private void Begin(Gesture gesture, in OscPeer sender, int changesUntilOneStep)
    {
        Split(gesture);
        gesture.Sender = sender;
        gesture.Address = null;
        gesture.ChangesUntilOneStep = changesUntilOneStep;
    }
}
