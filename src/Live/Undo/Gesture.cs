using LiveScales.Osc;
using LiveScales.Protocol.Requests;

namespace LiveScales.Live.Undo;

/// <summary>A gesture is a series of changes from one sender, which undo takes back together.</summary>
internal sealed class Gesture
{
    /// <summary>No other gesture has had this number. It is 0 while the object is unused.</summary>
    public long Number { get; set; }

    public OscPeer Sender { get; set; }

    /// <summary>The address of its latest change, or null if it has made none.</summary>
    public ControlAddress? Address { get; set; }

    /// <summary>The first setting that its messages name. It tells one knob from another.</summary>
    public UndoableSetting Setting { get; set; }

    /// <summary>When it was begun or last continued, on the server's clock.</summary>
    public double Seconds { get; set; } = double.NegativeInfinity;

    /// <summary>How many more changes it must make before they count as one step.</summary>
    public int ChangesUntilOneStep { get; set; }
}
