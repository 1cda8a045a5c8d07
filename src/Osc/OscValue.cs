namespace LiveScales.Osc;

/// <summary>A value is one argument of a message, still in the packet's memory.</summary>
internal readonly ref struct OscValue(char tag, double number = 0, ReadOnlySpan<byte> bytes = default)
{
    /// <summary>Gets the type tag, or 0 past the last argument.</summary>
    public char Tag { get; } = tag;

    public double Number { get; } = number;

    /// <summary>Gets the UTF-8 of a string, the contents of a blob, or the raw bytes of any other type.</summary>
    public ReadOnlySpan<byte> Bytes { get; } = bytes;

    public bool Exists => Tag != 0;

    /// <summary>
    /// Tells whether the value is a number. Clients disagree about number types, so all count, with true and false as 1
    /// and 0.
    /// </summary>
    public bool IsNumber => Tag is 'i' or 'f' or 'd' or 'h' or 'T' or 'F';

    public bool IsText => Tag is 's' or 'S' or 'c';

    public bool IsBlob => Tag is 'b';
}
