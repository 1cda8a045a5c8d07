namespace LiveScales.Protocol.Messages;

/// <summary>The ways back to senders that are not sockets, and the ports that tell those senders apart.</summary>
internal static class Routes
{
    /// <summary>The route of the command line, a cue file or a MIDI controller. A cue's line is its port.</summary>
    public const int Local = 0;

    /// <summary>The route of a sender that lives in the worker, such as a script or a page.</summary>
    public const int Worker = 1;

    /// <summary>Sockets are numbered from this route up.</summary>
    public const int FirstSocket = 2;

    /// <summary>Marks a script's messages. No socket, page or line of a cue file has this port.</summary>
    public const int ScriptPort = -1;

    /// <summary>On the worker's route, the pages have the ports above this one.</summary>
    public const int PagePorts = 1000;
}
