namespace LiveScales.Theory.Phonetics;

/// <summary>
/// A phoneme is one sound of a sung word. The vowels come first, and the English ones are named by a word that has
/// them. A diphthong is a vowel, which is held, and then <see cref="Y"/> or <see cref="W"/>.
/// </summary>
internal enum Phoneme : byte
{
    /// <summary>This is whatever vowel the note's <c>vowel</c> names.</summary>
    NoteVowel,

    // These five are the vowels of the formant table, as in Italian.
    A,
    E,
    I,
    O,
    U,

    Fleece,
    Kit,

    /// <summary>This is the first part of the diphthong of "face".</summary>
    Face,
    Dress,
    Trap,
    Palm,
    Thought,
    Strut,

    /// <summary>This is the first part of the diphthong of "goat".</summary>
    Goat,
    Foot,
    Goose,
    Nurse,

    /// <summary>This is the first part of the diphthongs of "price" and "mouth".</summary>
    Price,

    /// <summary>This is the weak vowel at the end of "comma".</summary>
    Schwa,

    P,
    B,
    T,
    D,
    K,
    G,

    /// <summary>This is the puff after an English p, t or k that begins a syllable. Italian has none.</summary>
    Aspiration,
    H,
    F,
    V,

    /// <summary>This is the first sound of "thin".</summary>
    Th,

    /// <summary>This is the first sound of "this".</summary>
    Dh,
    S,
    Z,
    Sh,

    /// <summary>This is the middle sound of "measure".</summary>
    Zh,

    /// <summary>This is the Spanish j.</summary>
    Kh,
    Ch,

    /// <summary>This is the first sound of "joy".</summary>
    Jh,
    M,
    N,
    Ng,

    /// <summary>This is the Spanish ñ and the Italian gn.</summary>
    Ny,
    L,

    /// <summary>This is the Italian gli.</summary>
    Ly,

    /// <summary>This is the English r.</summary>
    R,

    /// <summary>This is the r of the Spanish "pero".</summary>
    Tap,

    /// <summary>This is the rolled r of the Spanish "perro".</summary>
    Trill,
    W,
    Y,
}
