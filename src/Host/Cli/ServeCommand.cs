using System.CommandLine;
using System.Diagnostics;
using System.Net;
using LiveScales.Audio.Outputs;
using LiveScales.Host.Serving;
using LiveScales.Live.Access;
using LiveScales.Live.Following;
using LiveScales.Protocol.Clients;
using LiveScales.Theory.Text;
using LiveScales.Worker.Scripting;
using LiveScales.Worker.StateFiles;

namespace LiveScales.Host.Cli;

/// <summary>Defines <c>livescales serve</c>, which runs the server.</summary>
internal static class ServeCommand
{
    private static readonly TimeSpan LongestStop = TimeSpan.FromSeconds(15);

    /// <summary>Makes the command. The warm-up compiles the audio path, and may have been started already.</summary>
    public static Command Create(Lazy<Task> warmUp)
    {
        var patch = new Argument<string?>("PATCH.js")
        {
            Description = "A patch to play, and to load again whenever it is saved.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var port = CommonOptions.Port("The port for OSC; 0 takes any free one.", least: 0);
        var bind =
            CommonOptions.Address("--bind", "The address to listen on. Beyond loopback, other machines can play.");
        var trust = CommonOptions.Trusted();
        var audio = new Option<AudioKind>("--audio")
        {
            Description = "auto tries JACK, then the system's sound, then null, which keeps time and makes no sound.",
            HelpName = "auto|jack|system|null",
        };
        var device = new Option<string>("--device")
        {
            Description = "All or part of an output's name; see `livescales devices`.",
            HelpName = "NAME",
        };
        var rate = CommonOptions.Rate("The sample rate to ask for. JACK keeps its own.");
        var block =
            CommonOptions.Whole("--block", "The frames in a block to ask for. JACK keeps its own.", 128, 1, 8192);
        var channels = CommonOptions.Channels();
        var voices = CommonOptions.Voices();
        var midi = new Option<string>("--midi")
        {
            Description = "Every keyboard, none, the one named, or a device file or FIFO.",
            HelpName = "auto|none|NAME|PATH",
            DefaultValueFactory = _ => "auto",
        };
        var midiOut = new Option<string[]>("--midi-out")
        {
            Description = "Sends MIDI out to this port, device file or FIFO, in place of JACK's midi_out. "
                + "Repeat it for more ports.",
            HelpName = "NAME|PATH",
        };
        var scl = CommonOptions.Scl();
        var kbm = CommonOptions.Kbm();
        var record = new Option<string>("--record")
        {
            Description = "Records what is played. An earlier take is never overwritten.",
            HelpName = "OUT.wav",
        };
        var stems = CommonOptions.Stems();
        var web = CommonOptions.Web();
        var follow = new Option<string>("--follow")
        {
            Description = "Play in the tuning and scale of another LiveScales.",
            HelpName = "HOST:PORT",
        };
        var monitor = new Option<bool>("--monitor")
        {
            Description = "Print what arrives, what is answered, and the notes that begin and end.",
            Arity = ArgumentArity.Zero,
        };
        var resume = new Option<bool>("--resume")
        {
            Description =
                "Return to the tuning, scale, settings and controller maps that the last server on this port had.",
            Arity = ArgumentArity.Zero,
        };
        var state = new Option<string>("--state")
        {
            Description = "Start from this state file if it exists, and keep it up to date.",
            HelpName = "FILE",
        };

        var command = new Command("serve", "Start the server: sound out; OSC and MIDI in. Ctrl-C fades out and stops.")
        {
            patch, port, bind, audio, device, rate, block, voices, midi, midiOut, scl, kbm, record, web, resume, state,
            follow, monitor, trust, channels, stems,
        };
        command.Validators.Add(result =>
        {
            if (result.GetResult(stems) is not null && result.GetResult(record) is null)
                result.AddError("--stems needs --record. For a later take, send /record/start FILE STEMS.");
        });
        command.SetAction(parsed => Serve(warmUp.Value, new ServerOptions
        {
            EndPoint = new IPEndPoint(parsed.GetRequiredValue(bind), parsed.GetValue(port)),
            Trusted = [.. (parsed.GetValue(trust) ?? []).Select(text => TrustedNetworks.Parse(text)!.Value)],
            Audio = new AudioRequest(parsed.GetValue(audio), parsed.GetValue(device),
                parsed.GetValue(rate), parsed.GetValue(block), parsed.GetValue(channels)),
            Voices = parsed.GetValue(voices),
            Midi = parsed.GetRequiredValue(midi),
            MidiOut = parsed.GetValue(midiOut) ?? [],
            Patch = parsed.GetValue(patch) is { } path ? PatchFile.Find(path) : null,
            Scl = parsed.GetValue(scl),
            Kbm = parsed.GetValue(kbm),
            WebPort = parsed.GetValue(web) >= 0 ? parsed.GetValue(web) : null,
            Record = parsed.GetValue(record) is { } take ? UserFile.FullPathOf(take) : null,
            Stems = parsed.GetValue(stems),
            Leader = parsed.GetValue(follow) is { } leader ? Follower.Resolve(leader, OscClient.DefaultPort) : null,
            Monitors = parsed.GetValue(monitor),
            StatePath = StatePathOf(parsed.GetValue(state), parsed.GetValue(port)),
            Resumes = parsed.GetValue(resume) || parsed.GetValue(state) is not null,
        }));
        return command;
    }

    /// <summary>Says where the state is kept. A server on any free port keeps it only if a file is named.</summary>
    private static string? StatePathOf(string? namedFile, int port)
    {
        if (namedFile is not null)
            return UserFile.FullPathOf(namedFile);
        return port > 0 ? ResumeFiles.For(port).StatePath : null;
    }

    private static void Serve(Task warmUp, ServerOptions options) => Interruption.Run(stop =>
    {
        using var terminal = new QueuedTerminal(Console.Out, Console.Error);
        var deadlineThread = new Thread(() => EndIfStuck(terminal)) { IsBackground = true };
        using var deadline = stop.Register(deadlineThread.Start);
        new Server(options, terminal).Run(warmUp, stop);
    });

    /// <summary>
    /// Kills the process if it has not ended in time. Closing a sound server that has frozen would wait for ever, and
    /// so might a tidy exit.
    /// </summary>
    private static void EndIfStuck(QueuedTerminal log)
    {
        Thread.Sleep(LongestStop);
        log.Warn("The sound output or the disk does not answer, so the server ends without closing it.");
        Thread.Sleep(100);
        Process.GetCurrentProcess().Kill();
    }
}
