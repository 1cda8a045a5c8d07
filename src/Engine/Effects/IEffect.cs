using LiveScales.Engine.Blocks;

namespace LiveScales.Engine.Effects;

/// <summary>An effect turns what is sent to it into what it returns, with none of the dry sound.</summary>
internal interface IEffect
{
    /// <summary>Replaces the samples of a stereo block, which begins at a frame and lies within one tick.</summary>
    void Process(long now, AudioBlock block);

    /// <summary>Forgets whatever is ringing.</summary>
    void Reset();
}
