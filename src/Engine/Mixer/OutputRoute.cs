using LiveScales.Engine.Blocks;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Mixer;

/// <summary>A route takes one part to its pair of outputs. It moves to another pair by a crossfade.</summary>
[AudioThread]
internal struct OutputRoute
{
    private int firstChannel;
    private int oldFirstChannel;
    private long fadeStart;
    private long fadeEnd;

    /// <summary>Says whether all of the part goes to the first pair from a frame on.</summary>
    public readonly bool IsMainPairAt(long frame) => firstChannel == 0 && frame >= fadeEnd;

    /// <summary>Goes straight to a pair, which only a silent part can do without a click.</summary>
    public void JumpTo(int channel)
    {
        firstChannel = channel;
        fadeEnd = 0;
    }

    /// <summary>Begins to fade to a pair, unless it is there already or an earlier fade has yet to end.</summary>
    public void FadeTo(int channel, long now, int frames)
    {
        if (channel == firstChannel || now < fadeEnd)
            return;

        oldFirstChannel = firstChannel;
        firstChannel = channel;
        fadeStart = now;
        fadeEnd = now + frames;
    }

    /// <summary>Adds a part's stereo sound to the output.</summary>
    public readonly void Add(AudioBlock sound, long now, AudioBlock output)
    {
        if (now >= fadeEnd)
        {
            sound.AddTo(output.StereoFrom(firstChannel));
            return;
        }

        for (var side = 0; side < AudioBuffer.Stereo; side++)
        {
            for (var frame = 0; frame < sound.Frames; frame++)
            {
                var oldShare = (float)Math.Max(fadeEnd - now - frame, 0) / (fadeEnd - fadeStart);
                output[oldFirstChannel + side][frame] += oldShare * sound[side][frame];
                output[firstChannel + side][frame] += (1 - oldShare) * sound[side][frame];
            }
        }
    }
}
