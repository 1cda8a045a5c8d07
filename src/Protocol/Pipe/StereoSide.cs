namespace LiveScales.Protocol.Pipe;

/// <summary>Which side of a stereo sound is looked at.</summary>
internal enum StereoSide
{
    Both,
    Left,
    Right,
}
