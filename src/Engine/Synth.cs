using LiveScales.Engine.Blocks;
using LiveScales.Engine.Commands;
using LiveScales.Engine.Kernel;
using LiveScales.Engine.Notes;
using LiveScales.Engine.Output;
using LiveScales.Engine.Pitch;
using LiveScales.Engine.Threading;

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
    private readonly Performer performer;
    private readonly Effects effects;
    private readonly Timeline timeline = new();
    private bool changed;
    private bool owesRelease;

    /// <param name="sampleRate">In Hz.</param>
    /// <param name="voices">How many can sound before one is stolen.</param>
    /// <param name="lanes">4, 8 or 16; null for the widest that the processor has.</param>
    public Synth(int sampleRate, int voices = DefaultVoices, int? lanes = null)
    {
        VoiceLimit = voices;
        stage = new Stage(
            sampleRate, LaneBank.Create(lanes ?? LaneBank.BestWidth, VoicePool.CapacityFor(voices), sampleRate));
        pool = new VoicePool(stage, voices);
        player = new Player(stage, pool, voices);
        Guard = new OutputGuard(sampleRate);
        effects = new Effects(sampleRate);
        performer = new Performer(stage, pool, player, effects, Guard);
    }

    public CommandQueue Commands { get; } = new();

    public OutputGuard Guard { get; }

    public Intonation Intonation => stage.Intonation;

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
    public void Render(Span<float> left, Span<float> right)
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
            performer.Perform(new Command(CommandKind.ReleaseAll));
            owesRelease = false;
            changed = true;
        }
        Guard.Process(left, right);
    }

    private void PerformDue()
    {
        while (timeline.NextFrame <= stage.Now)
        {
            performer.Perform(timeline.Take());
            changed = true;
        }
    }
}
