using System.Net;
using LiveScales.Audio.Outputs;

namespace LiveScales.Host.Serving;

/// <summary>What <c>serve</c> was asked for.</summary>
internal sealed record ServerOptions
{
    public const int DefaultPort = 57130;

    public required IPEndPoint EndPoint { get; init; }

    public required AudioRequest Audio { get; init; }

    public required int Voices { get; init; }

    public required string Midi { get; init; }

    public string? MidiOut { get; init; }

    public string? Patch { get; init; }

    public string? Scl { get; init; }

    public string? Kbm { get; init; }

    /// <summary>Null for no page.</summary>
    public int? WebPort { get; init; }

    public string? Record { get; init; }

    /// <summary>The other machines that may run code and name files.</summary>
    public IPNetwork[] Trusted { get; init; } = [];

    /// <summary>The server whose tuning and scale this one takes.</summary>
    public IPEndPoint? Leader { get; init; }

    /// <summary>Print what arrives and what becomes of it.</summary>
    public bool Monitors { get; init; }

    /// <summary>Where the state is kept as it changes; null for nowhere.</summary>
    public string? StatePath { get; init; }

    /// <summary>Start from what is there.</summary>
    public bool Resumes { get; init; }
}
