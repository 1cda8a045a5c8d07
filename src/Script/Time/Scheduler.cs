namespace LiveScales.Script.Time;

/// <summary>
/// One saved version of the patch, or all that was typed. What it scheduled lapses when it is replaced.
/// </summary>
internal sealed class Edition
{
    public double EndBeat { get; set; } = double.PositiveInfinity;
}

/// <summary>
/// Runs jobs in the order of their beats, ahead of the sound, and knows the beat that running code is at.
/// </summary>
internal sealed class Scheduler(IScriptHost stage, Edition first)
{
    private readonly PriorityQueue<(Edition? Owner, Action Job), (double Beat, long Turn)> queue = new();
    private long turns;
    private int ownedJobs;
    private bool isTimed;
    private bool isRunning;

    /// <summary>All before this beat has been sent, so it is too late to change.</summary>
    private double sentBeat;

    public TempoClock Clock { get; } = new(stage.Now);

    /// <summary>The logical time of the code that is running.</summary>
    public double Beat { get; private set; }

    /// <summary>Whose code is running.</summary>
    public Edition Edition { get; private set; } = first;

    /// <summary>Counts the calls of <see cref="RunUntil"/>.</summary>
    public long Round { get; private set; }

    public bool HasWork => ownedJobs > 0;

    public double Seconds => Clock.SecondsAt(Beat);

    /// <summary>When the next job is due; infinity if there is none.</summary>
    public double NextSeconds =>
        queue.TryPeek(out _, out var due) ? Clock.SecondsAt(due.Beat) : double.PositiveInfinity;

    public double NextBar => Math.Max(Next(Clock.BeatsPerBar), Clock.FirstBarBeat);

    /// <summary>The first beat on a grid at which it is still possible to change what plays.</summary>
    public double Next(double quant) => Clock.OnGrid(Math.Max(Beat, sentBeat), quant);

    public void Enter(Edition edition, double beat, bool isTimed)
    {
        Edition = edition;
        Beat = beat;
        this.isTimed = isTimed;
    }

    /// <summary>For code that answers a key or a typed line: what it sends goes out at once.</summary>
    public void EnterNow(Edition edition) => Enter(edition, Clock.BeatAt(stage.Now), isTimed: false);

    /// <summary>Moves the clock so that the first bar of a phrase begins at the given time.</summary>
    public void StartBarAt(double seconds)
    {
        // A server's patch starts on beat 0, as it does in a render, however long it took to load.
        Beat = Clock.FirstBarBeat = sentBeat = Round == 0 ? 0 : NextBar;
        Clock.Anchor(sentBeat, seconds);
    }

    /// <summary>A job with an owner is dropped if that edition has been replaced by then.</summary>
    public void At(double beat, Action job, Edition? owner = null)
    {
        ownedJobs += owner is null ? 0 : 1;
        queue.Enqueue((owner, job), (beat, ++turns));
    }

    /// <summary>Goes before the notes of its beat, since their lengths depend on it.</summary>
    public void SetTempoAt(double beat, double tempo)
    {
        ownedJobs++;
        queue.Enqueue((Edition, () => Clock.SetTempo(beat, tempo)), (beat, long.MinValue + ++turns));
    }

    /// <summary>
    /// Sends at the logical time. A patch that waits for its bar may yet be replaced, so that waits too.
    /// </summary>
    public void Send(byte[] message)
    {
        if (isTimed && !isRunning)
            At(Beat, () => Send(message), Edition);
        else
            stage.Send(isTimed ? Seconds : null, message);
    }

    public void RunUntil(double seconds)
    {
        Round = Round + 1;
        isRunning = true;
        var playedBeat = double.NegativeInfinity;
        while (queue.TryPeek(out var next, out var due) && Clock.SecondsAt(due.Beat) < seconds)
        {
            queue.Dequeue();
            ownedJobs -= next.Owner is null ? 0 : 1;
            playedBeat = due.Beat;
            sentBeat = Math.Max(sentBeat, due.Beat);
            Enter(next.Owner ?? Edition, due.Beat, isTimed: true);
            if (next.Owner is null || due.Beat < next.Owner.EndBeat)
                next.Job();
        }
        // Just past the last job, so that a grid line which has been played is not offered again.
        sentBeat = Math.Max(Math.Max(sentBeat, Clock.BeatAt(seconds)), playedBeat + 1e-6);
        isRunning = false;
    }

    public void Clear()
    {
        queue.Clear();
        ownedJobs = 0;
        Clock.AskedTempo = Clock.Tempo;
    }
}
