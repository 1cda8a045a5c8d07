using LiveScales.Engine.Blocks;
using LiveScales.Engine.Commands;
using LiveScales.Engine.Dsp;
using LiveScales.Engine.Keys;
using LiveScales.Engine.Mixer;
using LiveScales.Engine.Settings;
using LiveScales.Engine.Threading;
using LiveScales.Engine.Voices;

namespace LiveScales.Engine;

/// <summary>
/// The instrument: commands in, samples out. One thread posts to <see cref="Commands"/> and another calls
/// <see cref="Render"/>; the counts may be read from any. All its memory is taken at construction.
/// </summary>
internal sealed class Synth
{
    public const int LowestRate = 8000;
    public const int HighestRate = 192000;
    public const int DefaultVoices = 1024;
    public const int MostVoices = 65536;

    /// <summary>
    /// The queue is left waiting before it takes these places, which are for the audio thread's own MIDI.
    /// </summary>
    private const int KeptForScheduling = 2048;

    private readonly Stage stage;
    private readonly VoicePool pool;
    private readonly Player player;
    private readonly CommandExecutor executor;
    private readonly Effects effects;
    private readonly Timeline timeline = new(VoiceModels.Parameters);
    private readonly OutputGuard guard;
    private bool changed;
    private bool owesRelease;

    /// <param name="sampleRate">In Hz.</param>
    /// <param name="voices">How many can sound before one is stolen.</param>
    /// <param name="lanes">4, 8 or 16; null for the widest that the processor has.</param>
    /// <param name="channels">How many channels each rendered block has.</param>
    public Synth(int sampleRate, int voices = DefaultVoices, int? lanes = null, int channels = AudioBuffer.Stereo)
    {
        var settings = new EngineSettings();
        Channels = channels;
        VoiceLimit = voices;
        stage = new Stage(
            sampleRate, LaneBank.Create(lanes ?? LaneBank.BestWidth, VoicePool.CapacityFor(voices), sampleRate));
        pool = new VoicePool(stage, voices);
        player = new Player(stage, pool, voices);
        guard = new OutputGuard(sampleRate);
        guard.SetVolume(settings.Volume, atOnce: true);
        effects = new Effects(sampleRate, settings);
        executor = new CommandExecutor(stage, pool, player, new Keyboard(pool, player), effects, guard);
    }

    public CommandQueue Commands { get; } = new(VoiceModels.Parameters);

    /// <summary>This is the most lanes that the processor runs natively.</summary>
    public static int WidestLanes => LaneBank.BestWidth;

    public int Channels { get; }

    /// <summary>The limiter applies this gain to every channel. It is 1 at normal levels.</summary>
    public float LimiterGain => guard.Reduction;

    /// <summary>Every <see cref="NoteEvent.Slot"/> is below this number.</summary>
    public int VoiceSlots => VoicePool.CapacityFor(VoiceLimit);

    /// <summary>Says whether notes are held, and none of them will ever release itself.</summary>
    public bool HoldsOnlyEndlessNotes
    {
        get
        {
            foreach (var voice in pool.Held)
            {
                if (!voice.AwaitsRelease)
                    return false;
            }
            return pool.Held.Count > 0;
        }
    }

    public INoteListener? Listener { get => stage.Listener; set => stage.Listener = value; }

    public IMidiOutlet? MidiOut { get => stage.MidiOut; set => stage.MidiOut = value; }

    public int SampleRate => stage.SampleRate;

    public int Lanes => stage.Lanes.Width;

    public int VoiceLimit { get; }

    /// <summary>How many frames have been rendered.</summary>
    public long Frame => stage.Now;

    public int Voices => stage.Lanes.Count;

    public long StolenVoices => pool.Stolen;

    /// <summary>For the audio thread; another thread may look, but can see a voice that is changing.</summary>
    public ReadOnlySpan<Voice> Sounding => pool.Sounding;

    /// <summary>Nothing sounds, and nothing that has been taken from the queue is still to come.</summary>
    public bool IsIdle => Voices == 0 && timeline.IsEmpty && !effects.IsRinging(Frame);

    /// <summary>Gives a channel's loudest recent sample, which falls slowly as a meter does.</summary>
    public float PeakOf(int channel) => channel switch { 0 => guard.Levels.Left, 1 => guard.Levels.Right, _ => 0 };

    /// <summary>Writes where each held note is now, after any retuning or bend, as far as there is room.</summary>
    /// <returns>How many were written.</returns>
    public int HeldPitches(Span<double> hz)
    {
        var count = 0;
        foreach (var voice in pool.Sounding)
        {
            if (count < hz.Length && voice is { Phase: VoicePhase.Held, UnisonMember.Leads: true, Hz: > 0 and var pitch })
            {
                hz[count] = pitch;
                count++;
            }
        }
        return count;
    }

    /// <summary>For commands that arise on the audio thread, as MIDI from JACK does.</summary>
    [AudioThread]
    public void Schedule(in Command command)
    {
        if (timeline.Room > 1)
            timeline.Add(command, stage.Now);
        else
            owesRelease |= command.EndsNotes;
    }

    /// <summary>Fades the quietest voices, when there are more than the processor can keep up with.</summary>
    [AudioThread]
    public void Shed(int voices)
    {
        pool.Shed(voices);
        changed = true;
    }

    /// <summary>Takes in what has been posted and carries out what is due, without moving time on.</summary>
    [AudioThread]
    public void Drain()
    {
        while (timeline.Room > KeptForScheduling && Commands.TryTake(out var command))
            timeline.Add(command, stage.Now);
        PerformDue();
    }

    /// <summary>Overwrites every channel of a block of any length. The mix goes to the first two.</summary>
    [AudioThread]
    public void Render(AudioBlock output)
    {
        output.Clear();
        Render(output[0], output[1]);
    }

    /// <summary>Overwrites both channels, which may have any one length.</summary>
    [AudioThread]
    private void Render(Span<float> left, Span<float> right)
    {
        Drain();
        for (var done = 0; done < left.Length;)
        {
            PerformDue();
            var now = stage.Now;
            var plan = changed || now == Tick.Start(now);
            if (plan)
            {
                player.CatchUp();
                pool.Tend();
                changed = false;
            }
            var frames = (int)Math.Min(left.Length - done, Math.Min(Tick.End(now), timeline.NextFrame) - now);
            stage.Lanes.Render(now, frames, plan, pool);
            effects.Process(now, stage.Lanes, frames);
            stage.Lanes.Buses[Bus.Dry].Left.AsSpan(0, frames).CopyTo(left[done..]);
            stage.Lanes.Buses[Bus.Dry].Right.AsSpan(0, frames).CopyTo(right[done..]);
            done += frames;
            stage.Now += frames;
            if (!float.IsFinite(left[done - 1] + right[done - 1]))
                pool.RemoveBroken();
        }
        if (owesRelease)
        {
            executor.Execute(Command.ReleaseAll());
            owesRelease = false;
            changed = true;
        }
        guard.Process(left, right);
    }

    private void PerformDue()
    {
        while (timeline.NextFrame <= stage.Now)
        {
            executor.Execute(timeline.Take());
            changed = true;
        }
    }
}
