using LiveScales.Script.Time;

namespace LiveScales.Script.Interpreter;

/// <summary>Holds what all versions of a patch share, and what therefore outlasts a reload.</summary>
internal sealed class ScriptContext
{
    public required ITimedOutput Output { get; init; }

    public required IServerInfo Server { get; init; }

    public required IScriptLog Log { get; init; }

    /// <summary>Gets the only folder whose files scripts may use.</summary>
    public required string Folder { get; init; }

    /// <summary>Gets how long a script may run without a break.</summary>
    public required TimeSpan TimeLimit { get; init; }

    /// <summary>Gets the source of chance that a render or a script has seeded, or null if none has.</summary>
    public required Random? SeededRandom { get; set; }

    /// <summary>
    /// Gets the source of chance of the running patch or typed line, whose seed is kept with its code.
    /// </summary>
    public Random? StepRandom { get; set; }

    public Random Random => PartChance.Random ?? SeededRandom ?? StepRandom ?? Random.Shared;

    /// <summary>
    /// Tells whether earlier code is running again for its variables. It then prints and writes nothing.
    /// </summary>
    public bool IsRepeating { get; set; }

    /// <summary>Is told of each pattern without a name that the running code plays, and of its quant.</summary>
    public Action<IPlayer, double>? PlayerMade { get; set; }

    /// <summary>Gets the player whose pattern is being read, or null if none is.</summary>
    public IPlayer? RunningPlayer { get; set; }

    public required Scheduler Scheduler { get; init; }

    public required PlayerRegistry Players { get; init; }

    public Transaction Changes { get; } = new();

    public PartChance PartChance { get; } = new();

    /// <summary>
    /// Gets when the running script began or last had its time checked, by <see cref="Environment.TickCount64"/>, or 0
    /// if none is running. Any thread may read it.
    /// </summary>
    public long UncheckedSince
    {
        get => Volatile.Read(ref field);
        set => Volatile.Write(ref field, value);
    }

    /// <summary>Gets the limiter whose deadline applies to the running script, or null if none is running.</summary>
    public ExecutionLimiter? RunningLimiter { get; set; }

    public void Print(string text)
    {
        if (!IsRepeating)
            Log.Print(text);
    }
}
