using LiveScales.Engine.Parameters;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Models.Loop;

/// <summary>
/// Plays one channel of a buffer as Lance Putnam's LoopBuf does: a lead-in, a loop while the gate is open, and then
/// on to the end. Positions are frames. With a crossfade, the loop's end melts into what precedes its start.
/// </summary>
[AudioThread]
internal struct LoopPlayer
{
    private const int Linear = 2;
    private const int Cubic = 4;

    private int channel;
    private int interpolation;
    private double position;
    private double start;
    private double end;
    private double fade;
    private bool gateIsOpen;
    private bool isLooping;
    private bool isMelting;
    private float last;
    private float jump;
    private double jumpFramesLeft;

    public SampleBuffer? Buffer { get; private set; }

    /// <summary>It has run off the end of the buffer, and holds the last sample.</summary>
    public bool IsDone { get; private set; }

    /// <summary>A gate that starts closed does not mute: the loop just runs.</summary>
    public void Begin(SampleBuffer? buffer, int bufferChannel, NoteSettings settings)
    {
        this = new LoopPlayer { Buffer = buffer, isLooping = true, gateIsOpen = settings[LoopParameters.LoopGate] > 0 };
        if (buffer is null)
            return;
        channel = Math.Min(bufferChannel, buffer.Channels - 1);
        position = Math.Min(settings[LoopParameters.StartPos], buffer.Frames - 1);
        Follow(settings, isHeld: true);
    }

    /// <summary>Takes up changed controls. Releasing the note closes the gate.</summary>
    public void Follow(NoteSettings settings, bool isHeld)
    {
        if (Buffer is null)
            return;
        var first = settings[LoopParameters.StartLoop];
        var second = settings[LoopParameters.EndLoop];
        first = Math.Min(first, Buffer.Frames);
        second = Math.Min(second, Buffer.Frames);
        start = Math.Min(Math.Min(first, second), Buffer.Frames - 1);
        end = Math.Max(Math.Max(first, second), start + 1);
        interpolation = (int)settings[LoopParameters.Interpolation];

        // Where too little precedes the start to melt into, the loop gives up its first frames for it.
        fade = Math.Min(settings[LoopParameters.Crossfade] * Buffer.SampleRate, (end - start) / 2);
        start = Math.Max(start, fade);

        var isOpen = isHeld && settings[LoopParameters.LoopGate] > 0;
        if (isOpen && !gateIsOpen)
        {
            position = Math.Min(settings[LoopParameters.StartPos], Buffer.Frames - 1);
            IsDone = false;
            isMelting = false;
            jump = last - Read(position);
            jumpFramesLeft = fade;
        }
        isLooping = isOpen || (isLooping && isHeld && !gateIsOpen);
        gateIsOpen = isOpen;
    }

    /// <param name="rate">Frames of the buffer for each sample; negative runs backwards.</param>
    public float Next(double rate)
    {
        if (Buffer is null)
            return 0;
        last = Read(position);
        if (isMelting && position > end - fade && (float)((position - end + fade) / fade) is var share)
            last = float.Lerp(last, Read(position - (end - start)), share * share * (3 - 2 * share));
        if (jumpFramesLeft > 0 && fade > 0)
            last += jump * (float)(Math.Min(jumpFramesLeft--, fade) / fade);
        if (!IsDone)
            Move(rate);
        return last;
    }

    private void Move(double rate)
    {
        // A crossfade that has begun is seen through, even if the gate closes meanwhile.
        if (position <= end - fade)
            isMelting = isLooping && fade > 0;
        position += rate;
        var hasPassed = rate >= 0 ? position >= end : position < start;
        if (hasPassed && (isLooping || isMelting))
        {
            position -= (end - start) * Math.Floor((position - start) / (end - start));
            isMelting = fade > 0;
        }
        else if (!isLooping && !isMelting && (position < 0 || position > Buffer!.Frames - 1))
        {
            position = Math.Clamp(position, 0, Buffer!.Frames - 1);
            IsDone = true;
        }
    }

    private readonly float Read(double at)
    {
        var frame = (long)Math.Floor(at);
        var share = (float)(at - frame);
        var here = Buffer![frame, channel];
        if (share == 0 || interpolation is not (Linear or Cubic))
            return here;
        var next = Neighbour(frame, 1);
        if (interpolation == Linear)
            return here + (next - here) * share;

        // Catmull-Rom.
        var before = Neighbour(frame, -1);
        var after = Neighbour(frame, 2);
        var curve = 2 * before - 5 * here + 4 * next - after + share * (3 * (here - next) + after - before);
        return here + 0.5f * share * (next - before + share * curve);
    }

    /// <summary>Inside a loop without a crossfade, the frame after its last is its first.</summary>
    private readonly float Neighbour(long frame, int offset)
    {
        var from = (long)start;
        var length = (long)end - (long)start;
        var wraps = isLooping && fade == 0 && frame >= from && frame < from + length;
        return Buffer![wraps ? from + (frame - from + offset + length) % length : frame + offset, channel];
    }
}
