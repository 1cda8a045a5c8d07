namespace LiveScales.Theory.Phonetics;

/// <summary>
/// A language says how the letters of a lyric are read. Its name in lower case is the code that users give.
/// </summary>
internal enum Language
{
    En,

    /// <summary>This is Latin as the Roman church sings it.</summary>
    La,
    It,

    /// <summary>This is Spanish as it is sung in the Americas, where z and s are one sound.</summary>
    Es,
    Solfege,
    Sargam,
}
