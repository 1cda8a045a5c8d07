namespace LiveScales.Live.Tidal;

/// <summary>The programs that play SuperDirt give different meanings to a few of its keys.</summary>
internal enum DirtDialect
{
    /// <summary>The keys mean what they do in SuperDirt, and <c>note</c> counts from middle C.</summary>
    Tidal,

    /// <summary>
    /// The keys mean what they do in Strudel: <c>note</c> is a MIDI note, <c>octave</c> is a shift and <c>sustain</c>
    /// is a level.
    /// </summary>
    Strudel,

    /// <summary>The keys mean what they do in SuperDirt, but a <c>note</c> may be a MIDI note.</summary>
    Unknown,
}
