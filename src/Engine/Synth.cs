using LiveScales.Engine.Blocks;
using LiveScales.Engine.Commands;
using LiveScales.Engine.Dsp;
using LiveScales.Engine.Effects;
using LiveScales.Engine.Keys;
using LiveScales.Engine.Mixer;
using LiveScales.Engine.Models;
using LiveScales.Engine.Parts;
using LiveScales.Engine.Settings;
using LiveScales.Engine.Threading;
using LiveScales.Engine.Voices;

namespace LiveScales.Engine;

/// <summary>
/// The synth is the instrument: commands in, samples out. One thread posts to <see cref="Commands"/> and another calls
/// <see cref="Render"/>; the counts may be read from any. All its memory is taken at construction.
/// </summary>
[AudioThread]
internal sealed class Synth
{
    public const int LowestRate = 8000;
    public const int HighestRate = 192000;
    public const int DefaultVoices = 1024;
    public const int MostVoices = 65536;

    /// <summary>The queue leaves this many places of the timeline for the audio thread's own MIDI.</summary>
    private const int KeptForScheduling = 2048;

    private readonly VoiceClock clock;
    private readonly VoiceRenderer renderer;
    private readonly VoiceContext context;
    private readonly VoicePool pool;
    private readonly PartRack parts;
    private readonly Retuner retuner;
    private readonly NotePlayer player;
    private readonly Keyboard keyboard;
    private readonly PartMixer mixer;
    private readonly EffectRack effects;
    private readonly MasterLimiter limiter;
    private readonly CommandExecutor executor;
    private readonly Timeline timeline;
    private bool voicesChanged;
    private bool owesRelease;

    /// <param name="sampleRate">The sample rate in Hz.</param>
    /// <param name="voices">How many voices can sound before one is stolen.</param>
    /// <param name="lanes">4, 8 or 16; null for the widest that the processor has.</param>
    /// <param name="channels">How many channels each rendered block has: at least two.</param>
    public Synth(int sampleRate, int voices = DefaultVoices, int? lanes = null, int channels = AudioBuffer.Stereo)
        : this(VoiceModels.Registry, sampleRate, voices, lanes, channels)
    {
    }

    /// <summary>
    /// Makes a synth from a registry that begins with the program's own models. The settings in its commands must
    /// come from that registry's table.
    /// </summary>
    public Synth(
        ModelRegistry models,
        int sampleRate,
        int voices = DefaultVoices,
        int? lanes = null,
        int channels = AudioBuffer.Stereo)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(channels, AudioBuffer.Stereo);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(channels, AudioBuffer.MostChannels);
        Channels = channels;
        var settings = new EngineSettings();
        clock = new VoiceClock(sampleRate);
        renderer = VoiceRenderer.Create(models, lanes ?? WidestLanes, VoicePool.SlotsFor(voices), sampleRate);
        context = new VoiceContext(clock, models.Parameters, renderer);
        parts = new PartRack(models.Parameters);
        pool = new VoicePool(context, parts, voices);
        retuner = new Retuner(parts, pool);
        mixer = new PartMixer(renderer, parts, sampleRate, channels);
        effects = new EffectRack(sampleRate, settings);
        limiter = new MasterLimiter(sampleRate, channels, settings.Volume);
        player = new NotePlayer(context, parts, pool);
        keyboard = new Keyboard(parts, pool, player, models.Parameters);
        var changer = new PartChanger(context, parts, pool, retuner, keyboard);
        executor = new CommandExecutor(context, pool, player, retuner, changer, keyboard, effects, limiter);
        timeline = new Timeline(models.Parameters);
        Commands = new CommandQueue(models.Parameters);
    }

    /// <summary>This is the most lanes that the processor runs natively.</summary>
    public static int WidestLanes => VoiceRenderer.WidestLanes;

    public CommandQueue Commands { get; }

    public INoteListener? Listener
    {
        get => context.Listener;
        set => context.Listener = value;
    }

    public IMidiOutlet? MidiOut
    {
        get => context.MidiOut;
        set => context.MidiOut = value;
    }

    public int SampleRate => clock.SampleRate;

    public int Channels { get; }

    /// <summary>This many voices are rendered at once.</summary>
    public int Lanes => renderer.Pool.Width;

    public int VoiceLimit => pool.Limit;

    /// <summary>Every <see cref="NoteEvent.Slot"/> is below this number.</summary>
    public int VoiceSlots => VoicePool.SlotsFor(VoiceLimit);

    /// <summary>This many frames have been rendered.</summary>
    public long Frame => clock.Now;

    /// <summary>This many voices are sounding.</summary>
    public int Voices => pool.Count;

    public long StolenVoices => pool.StolenCount;

    /// <summary>The limiter applies this gain to every channel. It is 1 at normal levels.</summary>
    public float LimiterGain => limiter.Gain;

    /// <summary>These voices are sounding. A thread that does not render can see one that is changing.</summary>
    public ReadOnlySpan<Voice> Sounding => pool.Sounding;

    /// <summary>Says that nothing sounds, and nothing that has been taken from the queue is still to come.</summary>
    public bool IsIdle => Voices == 0 && timeline.IsEmpty && !effects.IsRinging(Frame);

    /// <summary>Says whether notes are held, and none of them will ever release itself.</summary>
    public bool HoldsOnlyEndlessNotes
    {
        get
        {
            var holdsAny = false;
            foreach (var voice in pool.Sounding)
            {
                if (voice.Phase == VoicePhase.Held && !voice.AwaitsRelease)
                    return false;
                holdsAny |= voice.AwaitsRelease;
            }
            return holdsAny;
        }
    }

    /// <summary>Gives a channel's loudest recent sample, which falls slowly as a meter does.</summary>
    public float PeakOf(int channel) => limiter.PeakOf(channel);

    /// <summary>Gives a part's loudest recent sample, after its fader and before the master volume.</summary>
    public float PeakOfPart(int slot) => mixer.Meters.PeakOf(slot);

    /// <summary>Gives the place in a part's line, from 0, of the syllable that its next note will take.</summary>
    public int NextSyllableOf(int slot) => player.Lyrics.ProgressOf(slot).Next;

    /// <summary>Gives the master of the MPE zone that a channel of a port is a member of, if it is in one.</summary>
    public int? MasterChannelOf(int port, int channel) => keyboard.MasterOf(port, channel);

    /// <summary>
    /// Writes where a part's held notes are now, after any retuning or bend, as far as there is room.
    /// </summary>
    /// <returns>How many frequencies were written.</returns>
    public int HeldPitches(int slot, Span<double> hz)
    {
        var count = 0;
        foreach (var voice in pool.Sounding)
        {
            if (count == hz.Length)
                break;
            if (voice.Part.Slot != slot)
                continue;
            var frequency = voice.Hz;
            if (voice.Phase != VoicePhase.Held || !voice.UnisonMember.Leads || !(frequency > 0))
                continue;
            hz[count] = frequency;
            count++;
        }
        return count;
    }

    /// <summary>Takes on what MIDI has done to the tuning of each port of an engine that has stopped.</summary>
    public void CopyPortTuningsFrom(Synth other) => keyboard.Tuner.CopyFrom(other.keyboard.Tuner);

    /// <summary>Takes a command that arises on the audio thread, as MIDI from JACK does.</summary>
    public void Schedule(in Command command)
    {
        if (timeline.Room > 1)
            timeline.Add(command, clock.Now);
        else if (command.EndsNotes)
            owesRelease = true;
    }

    /// <summary>Fades the quietest voices, when there are more than the processor can keep up with.</summary>
    public void Shed(int voices)
    {
        pool.FadeQuietest(voices);
        voicesChanged = true;
    }

    /// <summary>Takes in what has been posted and carries out what is due, without moving time on.</summary>
    public void Drain()
    {
        while (timeline.Room > KeptForScheduling && Commands.TryTake(out var command))
            timeline.Add(command, clock.Now);
        ExecuteDueCommands();
    }

    /// <summary>Overwrites every channel of a block of any length. The effects return to the first two.</summary>
    public void Render(AudioBlock output) => Render(output, stems: default);

    /// <summary>
    /// Overwrites a block, and one as long with the <see cref="StemLayout"/>. Before the limiter, the stems add up to
    /// the output's pairs.
    /// </summary>
    public void Render(AudioBlock output, AudioBlock stems)
    {
        for (var channel = AudioBuffer.Stereo; channel < output.Channels; channel++)
            output[channel].Clear();

        stems.Clear();
        Drain();
        var done = 0;
        while (done < output.Frames)
        {
            ExecuteDueCommands();
            var end = Math.Min(Tick.End(clock.Now), timeline.NextFrame);
            var frames = (int)Math.Min(output.Frames - done, end - clock.Now);
            RenderWithinTick(output.Slice(done, frames), stems.Slice(done, frames));
            done += frames;
        }
        if (owesRelease)
        {
            executor.Execute(Command.ReleaseAll());
            owesRelease = false;
            voicesChanged = true;
        }
        limiter.Process(output, stems);
    }

    /// <summary>Renders frames that lie within one tick and have no command between them.</summary>
    private void RenderWithinTick(AudioBlock output, AudioBlock stems)
    {
        var now = clock.Now;
        var mustPlan = voicesChanged || now == Tick.Start(now);
        if (mustPlan)
            Plan(now);

        var keepsPartsApart = mixer.NeedsPartsApart || stems.Channels > 0;
        renderer.Render(now, output.Frames, mustPlan, keepsPartsApart);
        var mix = keepsPartsApart ? mixer.MixApart(now, output.Frames, stems) : mixer.MixTogether(output.Frames);
        if (stems.Channels == 0)
        {
            effects.Process(now, renderer.Buses, mix.Pair(0));
        }
        else
        {
            effects.Process(now, renderer.Buses, stems.Pair(StemLayout.EffectsPair));
            stems.Pair(StemLayout.EffectsPair).AddTo(mix);
        }

        clock.Now += output.Frames;

        var isFinite = true;
        for (var channel = 0; channel < Math.Min(mix.Channels, output.Channels); channel++)
        {
            mix[channel].CopyTo(output[channel]);
            isFinite &= float.IsFinite(mix[channel][^1]);
        }
        if (!isFinite)
            pool.RemoveBroken();
    }

    /// <summary>The parts are visited only after a change, so that many cost no more than one.</summary>
    private void Plan(long now)
    {
        var hasChanged = voicesChanged || pool.HasChanged;
        voicesChanged = false;
        pool.HasChanged = false;
        if (hasChanged)
        {
            keyboard.FollowNewSettings();
            retuner.Apply();
            pool.AnnounceNewNotes();
            parts.FreeSilent();
        }

        pool.Update();
        mixer.Plan(now, hasChanged, pool.Count);
    }

    private void ExecuteDueCommands()
    {
        while (timeline.NextFrame <= clock.Now)
        {
            executor.Execute(timeline.Take());
            voicesChanged = true;
        }
    }
}
