using LiveScales.Theory.Timing;

namespace LiveScales.Script.Time;

/// <summary>
/// Runs jobs in the order of their beats, ahead of the sound, and knows the beat that running code is at.
/// </summary>
internal sealed class Scheduler(ITimedOutput output, ClockReplica clock, PatchVersion first)
{
    private readonly PriorityQueue<(PatchVersion? Owner, Action Job), (double Beat, long Order)> queue = new();
    private long jobCount;
    private int ownedJobs;
    private bool isTimed;
    private bool isRunning;
    private bool isSendingForPatch;

    /// <summary>Everything before this beat has been sent, so it is too late to change.</summary>
    private double sentBeat;

    public ClockReplica Clock => clock;

    /// <summary>Gets the logical time of the code that is running.</summary>
    public double Beat { get; private set; }

    /// <summary>Gets the version of the patch whose code is running.</summary>
    public PatchVersion Version { get; private set; } = first;

    /// <summary>
    /// Gets the version with which the running code's held notes end. Null stands for the time before the first.
    /// </summary>
    public PatchVersion? NoteOwner { get; set; } = first;

    public HeldNotes HeldNotes { get; } = new(output);

    /// <summary>Counts the calls of <see cref="RunUntil"/>.</summary>
    public long Round { get; private set; }

    public bool HasWork => ownedJobs > 0;

    public double Seconds => Clock.SecondsAt(Beat);

    /// <summary>Gets when the next job is due, or infinity if there is none.</summary>
    public double NextSeconds =>
        queue.TryPeek(out _, out var due) ? Clock.SecondsAt(due.Beat) : double.PositiveInfinity;

    public double NextBar => Clock.State.BarFrom(Next(0));

    /// <summary>Tells whether a pattern or a timer is running, and not a patch, a typed line or a handler.</summary>
    public bool IsRunningPattern => isRunning && !isSendingForPatch;

    private bool IsWaitingForBar => isTimed && !isRunning;

    /// <summary>Finds the first beat on a grid at which it is still possible to change what plays.</summary>
    public double Next(double quant) => Clock.State.OnGrid(Math.Max(Beat, sentBeat), quant);

    public void Enter(PatchVersion version, double beat, bool isTimed)
    {
        Version = version;
        NoteOwner = version;
        Beat = beat;
        this.isTimed = isTimed;
    }

    /// <summary>
    /// Enters the present, for code that answers a key or a typed line: what it sends goes out at once.
    /// </summary>
    public void EnterNow(PatchVersion version) => Enter(version, Clock.BeatAt(output.Now), isTimed: false);

    /// <summary>Moves the clock so that the first bar of a phrase begins at the given time.</summary>
    public void StartBarAt(double seconds)
    {
        // A server's patch starts on beat 0, as it does in a render, however long it took to load.
        var barBeat = Round == 0 ? 0 : NextBar;
        sentBeat = barBeat;
        Beat = barBeat;
        Clock.Change(new ClockChange(barBeat) { DownbeatSeconds = seconds });
    }

    /// <summary>
    /// Takes over from an earlier scheduler of the same clock, so that the count of beats never goes back.
    /// </summary>
    public void ContinueFrom(Scheduler earlier)
    {
        Round = earlier.Round;
        sentBeat = earlier.sentBeat;
    }

    /// <summary>Offers a beat again, since the host drops what a replaced patch has sent for it and after it.</summary>
    public void ReopenAt(double beat) => sentBeat = beat;

    /// <summary>Joins a clock that is already running. Nothing is played before the given time.</summary>
    public void JoinAt(double seconds) => sentBeat = Math.Max(sentBeat, Clock.BeatAt(seconds));

    /// <summary>Has the host start its MIDI clock at the next bar, or stop it as soon as it can.</summary>
    public void SetSendsMidi(bool sends)
    {
        if (sends != Clock.State.SendsMidi)
            Clock.Change(new ClockChange(sends ? NextBar : Next(0)) { SendsMidi = sends });
    }

    /// <summary>Schedules a job. A job with an owner is dropped if that version has been replaced by then.</summary>
    public void At(double beat, Action job, PatchVersion? owner = null)
    {
        if (owner is not null)
            ownedJobs++;
        jobCount++;
        queue.Enqueue((owner, job), (beat, jobCount));
    }

    /// <summary>Schedules a change of tempo before the notes of its beat, since their lengths depend on it.</summary>
    public void SetTempoAt(double beat, double tempo)
    {
        ownedJobs++;
        jobCount++;
        queue.Enqueue((Version, () => Clock.SetTempo(beat, tempo)), (beat, long.MinValue + jobCount));
    }

    /// <summary>
    /// Sends at the logical time. A patch that waits for its bar may yet be replaced, so that waits too.
    /// </summary>
    public void Send(byte[] message)
    {
        if (IsWaitingForBar)
            At(Beat, () => SendForPatch(message), Version);
        else
            HeldNotes.Send(NoteOwner, isTimed ? Seconds : null, message);
    }

    /// <summary>
    /// Sends a message that may be repeated. A patch that waits for its bar also sends it at once, because its handlers
    /// are already being called.
    /// </summary>
    public void SendEarlyToo(byte[] message)
    {
        if (IsWaitingForBar)
            output.Send(seconds: null, message);
        Send(message);
    }

    /// <summary>Schedules the end of the notes that a version holds.</summary>
    public void ReleaseNotesAt(double beat, PatchVersion? owner) => At(beat, () => HeldNotes.Release(owner, Seconds));

    public void RunUntil(double seconds)
    {
        Round++;
        isRunning = true;
        var playedBeat = double.NegativeInfinity;
        while (queue.TryPeek(out var next, out var due) && Clock.SecondsAt(due.Beat) < seconds)
        {
            queue.Dequeue();
            if (next.Owner is not null)
                ownedJobs--;
            playedBeat = due.Beat;
            sentBeat = Math.Max(sentBeat, due.Beat);
            Enter(next.Owner ?? Version, due.Beat, isTimed: true);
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
        HeldNotes.Clear();
        ownedJobs = 0;
        Clock.AskedTempo = Clock.Tempo;
    }

    private void SendForPatch(byte[] message)
    {
        isSendingForPatch = true;
        try
        {
            Send(message);
        }
        finally
        {
            isSendingForPatch = false;
        }
    }
}
