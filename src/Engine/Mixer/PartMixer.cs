using LiveScales.Engine.Blocks;
using LiveScales.Engine.Dsp;
using LiveScales.Engine.Models;
using LiveScales.Engine.Parameters;
using LiveScales.Engine.Parts;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Mixer;

/// <summary>
/// The mixer takes the parts to their outputs, stems and meters. Levels, pans and sends are not its work: each voice
/// has them in its own gains, so parts that share the first pair are mixed as one, at no cost.
/// </summary>
[AudioThread]
internal sealed class PartMixer(VoiceRenderer renderer, PartRack parts, int sampleRate, int channels)
{
    private readonly AudioBuffer buffer = new(channels, Tick.Frames);
    private readonly OutputRoute[] routes = new OutputRoute[PartRack.Capacity];

    private readonly int fadeFrames = (int)(Smoothing.UsualSeconds * sampleRate);

    private int soundingParts;
    private bool isAnyElsewhere;

    /// <summary>This is the only part that has voices, or null if none or several have.</summary>
    private PlayingPart? onlySoundingPart;

    public PartMeters Meters { get; } = new(sampleRate);

    /// <summary>
    /// Says whether the parts must be rendered apart until the next plan, even if no stems are wanted.
    /// </summary>
    public bool NeedsPartsApart { get; private set; }

    /// <summary>Follows the parts' outputs. It is called at each tick, and after each command.</summary>
    /// <param name="now">The frame.</param>
    /// <param name="hasChanged">Whether a part or its voices may have changed since the last call.</param>
    /// <param name="voices">How many voices are sounding.</param>
    public void Plan(long now, bool hasChanged, int voices)
    {
        if (hasChanged || isAnyElsewhere)
            PlanRoutes(now);

        if (now == Tick.Start(now))
            Meters.BeginTick(now, voices);

        NeedsPartsApart = isAnyElsewhere || (soundingParts > 1 && Meters.WantsReading);
    }

    /// <summary>Gives the dry mix of parts that were rendered together.</summary>
    public AudioBlock MixTogether(int frames)
    {
        var mix = renderer.Buses[Bus.Dry].First(frames);
        if (onlySoundingPart is not null)
            Meters.Read(onlySoundingPart.Slot, mix);

        return mix;
    }

    /// <summary>
    /// Gives the dry mix of parts that were rendered apart, and adds each to its stem if there are any.
    /// </summary>
    public AudioBlock MixApart(long now, int frames, AudioBlock stems)
    {
        var mix = buffer.First(frames);
        mix.Clear();
        foreach (var part in parts.InUse)
        {
            if (!renderer.PartBuses.IsUsed(part.Bus))
                continue;

            var sound = renderer.PartBuses.Read(part.Bus, frames);
            routes[part.Bus].Add(sound, now, mix);
            Meters.Read(part.Slot, sound);
            if (stems.Channels > 0)
                sound.AddTo(stems.Pair(part.Slot));
        }

        return mix;
    }

    private void PlanRoutes(long now)
    {
        soundingParts = 0;
        isAnyElsewhere = false;
        foreach (var part in parts.InUse)
        {
            if (part.Voices == 0)
                continue;

            PlanRoute(part, now);
            soundingParts++;
            onlySoundingPart = part;
            isAnyElsewhere |= !routes[part.Bus].IsMainPairAt(now);
        }

        if (soundingParts != 1)
            onlySoundingPart = null;
    }

    /// <summary>A song that was saved with more outputs than there are now is still heard, on the first pair.</summary>
    private void PlanRoute(PlayingPart part, long now)
    {
        var wanted = part.Settings.Mix.FirstChannel;
        var channel = wanted + AudioBuffer.Stereo <= channels ? wanted : 0;
        if (part.SoundingSince == now)
            routes[part.Bus].JumpTo(channel);
        else
            routes[part.Bus].FadeTo(channel, now, fadeFrames);
    }
}
