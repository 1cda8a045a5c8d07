namespace LiveScales.Protocol.Tunings;

/// <summary>How a tuning lies on the keys.</summary>
internal enum KeyLayout
{
    Steps,
    Degrees,
    White,
    Nearest,
    Map,
}
