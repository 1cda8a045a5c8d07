using LiveScales.Engine.Parameters;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Models.Loop;

/// <summary>
/// The player reads one channel of a buffer as Lance Putnam's LoopBuf does: a lead-in, a loop while the gate is open,
/// and then on to the end. Positions are frames. With a crossfade, the loop's end blends into what precedes its start.
/// </summary>
[AudioThread]
internal struct LoopPlayer
{
    private const int Linear = 2;
    private const int Cubic = 4;

    private BufferChannel source;
    private int interpolation;
    private double position;
    private double start;
    private double end;
    private double crossfadeFrames;
    private bool gateIsOpen;
    private bool isLooping;
    private bool isCrossfading;
    private float lastSample;
    private float jumpOffset;
    private double jumpFramesLeft;

    public readonly BufferChannel Source => source;

    /// <summary>Says that the player has run off the end of the buffer, and holds the last sample.</summary>
    public bool IsDone { get; private set; }

    /// <summary>Says whether a change to a parameter calls for <see cref="Follow"/>.</summary>
    public static bool Follows(NoteParameter parameter) =>
        parameter == LoopParameters.LoopGate
        || parameter == LoopParameters.StartLoop
        || parameter == LoopParameters.EndLoop
        || parameter == LoopParameters.Interpolation
        || parameter == LoopParameters.Crossfade;

    /// <summary>
    /// Starts a player that is all zeros. With a closed gate it plays once, where LoopBuf would loop.
    /// </summary>
    public void Start(BufferChannel channel, NoteSettings settings)
    {
        source = channel;
        gateIsOpen = settings[LoopParameters.LoopGate] > 0;
        Follow(settings, isHeld: true);
        position = StartPositionOf(settings);
    }

    /// <summary>Takes up changed controls. The gate of a note that is no longer held is closed.</summary>
    public void Follow(NoteSettings settings, bool isHeld)
    {
        if (!source.Exists)
            return;
        var playsOwnLoop = source.Sampler.HasLoop && !GivesLoop(settings);
        var first = playsOwnLoop ? source.Sampler.LoopStart : settings[LoopParameters.StartLoop];
        var second = playsOwnLoop ? source.Sampler.LoopEnd : settings[LoopParameters.EndLoop];
        start = Math.Min(Math.Min(first, second), source.Frames - 1);
        end = Math.Max(Math.Min(Math.Max(first, second), source.Frames), start + 1);
        interpolation = (int)settings[LoopParameters.Interpolation];

        // Where too little precedes the start to blend into, the loop gives up its first frames for it.
        crossfadeFrames = Math.Min(settings[LoopParameters.Crossfade] * source.SampleRate, (end - start) / 2);
        start = Math.Max(start, crossfadeFrames);

        var isOpen = isHeld && settings[LoopParameters.LoopGate] > 0;
        isLooping = isOpen && settings[LoopParameters.OneShot] == 0;
        if (isOpen && !gateIsOpen)
            JumpTo(StartPositionOf(settings));
        gateIsOpen = isOpen;
    }

    /// <summary>Reads one sample from a source that exists.</summary>
    /// <param name="rate">Frames of the buffer for each sample; negative runs backwards.</param>
    public float NextSample(double rate)
    {
        var sample = Read(position);
        if (isCrossfading && position > end - crossfadeFrames)
        {
            var share = (float)((position - end + crossfadeFrames) / crossfadeFrames);
            sample = float.Lerp(sample, Read(position - (end - start)), share * share * (3 - 2 * share));
        }
        if (jumpFramesLeft > 0 && crossfadeFrames > 0)
        {
            sample += jumpOffset * (float)(Math.Min(jumpFramesLeft, crossfadeFrames) / crossfadeFrames);
            jumpFramesLeft--;
        }
        if (!IsDone)
            Move(rate);
        lastSample = sample;
        return sample;
    }

    private static bool GivesLoop(NoteSettings settings) =>
        settings[LoopParameters.StartLoop] != LoopParameters.StartLoop.Default
        || settings[LoopParameters.EndLoop] != LoopParameters.EndLoop.Default;

    /// <summary>A sound that runs backwards only once starts at its end, since from frame 0 it would be over.</summary>
    private readonly double StartPositionOf(NoteSettings settings)
    {
        var given = settings[LoopParameters.StartPos];
        var startsAtEnd = given == 0 && settings[LoopParameters.Rate] < 0 && !isLooping;
        return startsAtEnd ? source.Frames - 1 : Math.Min(given, source.Frames - 1);
    }

    /// <summary>With a crossfade, the step that the jump would make is taken off and given back gradually.</summary>
    private void JumpTo(double frame)
    {
        position = frame;
        IsDone = false;
        isCrossfading = false;
        jumpOffset = lastSample - Read(position);
        jumpFramesLeft = crossfadeFrames;
    }

    private void Move(double rate)
    {
        // A crossfade that has begun is seen through, even if the gate closes meanwhile.
        if (position <= end - crossfadeFrames)
            isCrossfading = isLooping && crossfadeFrames > 0;
        position += rate;
        var hasPassed = rate >= 0 ? position >= end : position < start;
        if (hasPassed && (isLooping || isCrossfading))
        {
            position -= (end - start) * Math.Floor((position - start) / (end - start));
            isCrossfading = crossfadeFrames > 0;
        }
        else if (!isLooping && !isCrossfading && (position < 0 || position > source.Frames - 1))
        {
            position = Math.Clamp(position, 0, source.Frames - 1);
            IsDone = true;
        }
    }

    private readonly float Read(double at)
    {
        var frame = (long)Math.Floor(at);
        var share = (float)(at - frame);
        var here = source[frame];
        if (share == 0 || interpolation is not (Linear or Cubic))
            return here;
        var next = Neighbour(frame, 1);
        if (interpolation == Linear)
            return here + (next - here) * share;

        // The cubic is a Catmull-Rom spline.
        var before = Neighbour(frame, -1);
        var after = Neighbour(frame, 2);
        var curve = 2 * before - 5 * here + 4 * next - after + share * (3 * (here - next) + after - before);
        return here + 0.5f * share * (next - before + share * curve);
    }

    /// <summary>Inside a loop without a crossfade, the frame after its last is its first.</summary>
    private readonly float Neighbour(long frame, int offset)
    {
        var from = (long)start;
        var length = (long)end - from;
        var wraps = isLooping && crossfadeFrames == 0 && frame >= from && frame < from + length;
        return source[wraps ? from + (frame - from + offset + length) % length : frame + offset];
    }
}
