namespace LiveScales.Engine.Models.Singer.Speech;

/// <summary>The manner of a phoneme is the way in which the mouth makes it.</summary>
internal enum Manner
{
    Vowel,

    /// <summary>The mouth narrows without hissing, as in l, r, w and y.</summary>
    Approximant,

    /// <summary>Breath sounds through the shape of what follows, as in h.</summary>
    Breath,
    Nasal,

    /// <summary>The tongue touches for an instant, as in a Spanish r.</summary>
    Tap,
    Fricative,
    Stop,

    /// <summary>A stop opens into a hiss, as in ch.</summary>
    Affricate,
}
