using LiveScales.Engine.Keys;
using LiveScales.Engine.Settings;

namespace LiveScales.Protocol.State;

/// <summary>The names of the MIDI ports, by which a zone chooses among them. They belong to the room.</summary>
internal sealed class PortNames
{
    /// <summary>This is the name of the port on which <c>/midi</c> and MIDI files play.</summary>
    public const string Messages = "osc";

    /// <summary>This is the name of the port that JACK's own MIDI comes in by.</summary>
    public const string Jack = "midi_in";

    private readonly string[] names = [Messages, Jack, .. Enumerable.Repeat("", KeyboardPorts.ZonedCount - 2)];

    /// <summary>A port that no keyboard has taken has an empty name.</summary>
    public ref string this[int port] => ref names[port];

    /// <summary>
    /// Finds the ports whose names hold some text, in any letter case. No text stands for every port.
    /// </summary>
    public int MaskOf(ReadOnlySpan<char> text)
    {
        if (text.IsEmpty)
            return KeyZone.EveryPort;

        // A built-in port needs its whole name, or a zone for a keyboard called "MIDI" would take JACK's port too.
        var mask = 0;
        for (var port = 0; port < names.Length; port++)
        {
            var isMatch = names[port] is Messages or Jack
                ? text.Equals(names[port], StringComparison.OrdinalIgnoreCase)
                : names[port].AsSpan().Contains(text, StringComparison.OrdinalIgnoreCase);
            if (isMatch)
                mask |= 1 << port;
        }

        return mask;
    }
}
