namespace LiveScales.Protocol.Requests;

/// <summary>The kind of an argument says how its value is read and checked.</summary>
internal enum ArgumentKind
{
    Number,
    Whole,
    Choice,
    Text,

    /// <summary>Text that names a file on the server's machine.</summary>
    Path,

    /// <summary>NAME VALUE pairs of note parameters, to the end of the message.</summary>
    NoteSettings,

    /// <summary>NAME VALUE pairs of the argument's options, which are then the address's only arguments.</summary>
    Named,

    /// <summary>The rest of the message, which the address reads for itself.</summary>
    Unparsed,
}
