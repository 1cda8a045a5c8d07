namespace LiveScales.Engine.Models.Singer.Speech;

/// <summary>
/// The place of a consonant is where the mouth closes. It bends the formants of the sounds beside it.
/// </summary>
internal enum Place
{
    None,
    Lips,
    Teeth,

    /// <summary>The tongue meets the ridge behind the teeth, as in t and s.</summary>
    Ridge,

    /// <summary>The tongue meets the hard palate, as in sh.</summary>
    Palate,

    /// <summary>The back of the tongue meets the soft palate, as in k.</summary>
    Velum,
}
