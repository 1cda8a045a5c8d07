namespace LiveScales.Engine.Models.Singer.Speech;

/// <summary>A phoneme passes through these stages in order, and leaves out those that it does not need.</summary>
internal enum Stage
{
    /// <summary>The mouth closes toward a consonant, while the sound before it goes on.</summary>
    Approach,
    Hold,

    /// <summary>The mouth opens, with the burst of a stop or the hiss of an affricate.</summary>
    Opening,

    /// <summary>A stop that ends the note lets out a little breath or voice.</summary>
    Tail,

    /// <summary>The last sound of the note dies away.</summary>
    Silence,
}
