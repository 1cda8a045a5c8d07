namespace LiveScales.Host.Tests;

/// <summary>
/// A server that records while a client plays one scene after another, with silence between them. It goes by the
/// server's own count of frames, however busy the machine.
/// </summary>
internal sealed class RecordedScenes : IDisposable
{
    private readonly Scratch scratch = new();
    private readonly Dictionary<string, (double From, double Until)> secondsByName = [];
    private Sound? take;

    public RecordedScenes() => Server = new LiveServer(["--record", scratch.PathOf("take.wav")]);

    public LiveServer Server { get; }

    private double Now => Server.Stat("frames") / Server.Stat("rate");

    /// <summary>Gives a scene from its first sound on. The first use stops the server.</summary>
    public Sound this[string name]
    {
        get
        {
            Server.Dispose();
            take ??= Sound.Read(scratch.PathOf("take.wav"));
            var scene = take.From(secondsByName[name].From, Math.Min(secondsByName[name].Until, take.Seconds));
            var onset = Enumerable.Range(0, scene.Left.Length).First(at => scene.Left[at] != 0 || scene.Right[at] != 0);
            return scene.From((double)onset / scene.Rate);
        }
    }

    /// <summary>Starts a scene, lets it sound for so long, stops it, and waits for silence.</summary>
    public void Record(string name, double seconds, Action start, Action stop)
    {
        var from = Now;
        start();
        Wait.Until(() => Server.Stat("voices") > 0);
        Server.LetPlay(seconds);
        stop();
        // A client may have one more event on its way.
        do
        {
            Wait.Until(IsQuiet);
            Server.LetPlay(0.15);
        }
        while (!IsQuiet());
        secondsByName.Add(name, (from, Now));
    }

    public void Dispose()
    {
        Server.Dispose();
        scratch.Dispose();
    }

    private bool IsQuiet() => Server.Stat("scheduled") == 0 && Server.Stat("voices") == 0;
}
