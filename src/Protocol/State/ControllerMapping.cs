using LiveScales.Osc;

namespace LiveScales.Protocol.State;

/// <summary>Sends a controller's position to an address, or to a note parameter by way of <c>/set</c>.</summary>
/// <param name="Target">An address, or the name of a note parameter.</param>
/// <param name="Range">The values that the controller's positions stand for.</param>
internal readonly record struct ControllerMapping(string Target, ControllerRange Range)
{
    /// <summary>Writes the message that the controller sends from a position.</summary>
    public ReadOnlySpan<byte> Message(int position, OscWriter writer)
    {
        if (Range.IsButton)
            return writer.Begin(Target).Finish();

        if (Target[0] == '/')
            writer.Begin(Target);
        else
            writer.Begin("/set").Text(Target);
        return writer.Double(Range.ValueAt(position)).Finish();
    }
}
