using System.Net;
using LiveScales.Audio.Outputs;

namespace LiveScales.Host.Serving;

/// <summary>What <c>serve</c> was asked for.</summary>
internal sealed record ServerOptions
{
    public required IPEndPoint EndPoint { get; init; }

    public required AudioRequest Audio { get; init; }

    public required int Voices { get; init; }

    public required string Midi { get; init; }

    public IReadOnlyList<string> MidiOut { get; init; } = [];

    public string? Patch { get; init; }

    public string? Scl { get; init; }

    public string? Kbm { get; init; }

    /// <summary>The port of the page, or null for no page.</summary>
    public int? WebPort { get; init; }

    public string? Record { get; init; }

    /// <summary>The folder for the stems of that recording, or null for no stems.</summary>
    public string? Stems { get; init; }

    /// <summary>The other machines that may run code and name files.</summary>
    public IPNetwork[] Trusted { get; init; } = [];

    /// <summary>The server whose tuning and scale this one takes.</summary>
    public IPEndPoint? Leader { get; init; }

    /// <summary>Whether to print what arrives and what becomes of it.</summary>
    public bool Monitors { get; init; }

    /// <summary>Where the state is kept as it changes, or null for nowhere.</summary>
    public string? StatePath { get; init; }

    /// <summary>Whether to start from the state that was kept there.</summary>
    public bool Resumes { get; init; }
}
