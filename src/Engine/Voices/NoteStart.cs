using LiveScales.Engine.Parameters;
using LiveScales.Engine.Parts;

namespace LiveScales.Engine.Voices;

/// <summary>This holds everything that is needed to start a note. Voices copy the settings that it borrows.</summary>
internal struct NoteStart
{
    public const long UntilReleased = long.MaxValue / 2;

    public PlayingPart Part;

    /// <summary>These settings are complete: the defaults, with the note's own values over them.</summary>
    public NoteSettings Settings;

    /// <summary>The note gave these values itself, so later defaults leave them alone.</summary>
    public NoteSettings OwnSettings;

    /// <summary>The note releases itself after this many frames, which may be <see cref="UntilReleased"/>.</summary>
    public long HeldFrames;

    /// <summary>For a note that is only expected, this is the frame at which it is due. Otherwise it is null.</summary>
    public long? ExpectedFrame;

    /// <summary>An expected note begins this many frames before it is due.</summary>
    public long LeadFrames;

    public KeyState Key;
    public NoteExpression Expression;
}
