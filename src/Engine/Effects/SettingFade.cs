using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Effects;

/// <summary>A setting fades from its old value to its new one in 50 ms, since a jump would click.</summary>
[AudioThread]
internal sealed class SettingFade(int sampleRate)
{
    private readonly int frames = sampleRate / 20;
    private long endFrame;

    public void Start(long now) => endFrame = now + frames;

    public void Finish() => endFrame = 0;

    public bool IsOverAt(long frame) => frame >= endFrame;

    /// <summary>Gives the share that the old value has at a frame, which falls from 1 to 0.</summary>
    public float OldShareAt(long frame) => IsOverAt(frame) ? 0 : (float)(endFrame - frame) / frames;
}
